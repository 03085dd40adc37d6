@param String state
<span class="state ${state}">${state.replace('-', ' ')}</span>
