@import gg.jte.Content
@import rapgen.ops.html.Frame
@param Frame frame
@param String title
@param Content content
@param String script = ""
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <meta name="csrf" content="${frame.csrf()}">
  <title>${title} · rapgen</title>
  <link rel="icon" href="/assets/icon.svg">
  <link rel="stylesheet" href="/assets/base.css">
  <link rel="stylesheet" href="/assets/parts.css">
  <link rel="stylesheet" href="/assets/screens.css">
  @if(script.startsWith("design/"))<link rel="stylesheet" href="/assets/design/design.css">@endif
  <script src="/assets/theme.js"></script>
  <script type="module" src="/assets/controls.js"></script>
  @if(!script.isEmpty())<script type="module" src="/assets/${script}.js"></script>@endif
</head>
<body>
<a class="skip" href="#main">Skip to the page</a>
<header class="top">
  <a class="brand" href="/">rapgen</a>
  @if(frame.isSignedIn())
    <nav aria-label="Sections">
      @if(frame.operates())<a href="/" aria-current="${frame.current("/")}">Overview</a>@endif
      <a href="/selector" aria-current="${frame.current("/selector")}">Selector</a>
      <a href="/jobs" aria-current="${frame.current("/jobs")}">Jobs</a>
      <a href="/spool" aria-current="${frame.current("/spool")}">Spool</a>
      @if(frame.operates())
        <a href="/printers" aria-current="${frame.current("/printers")}">Printers</a>
        <a href="/schedules" aria-current="${frame.current("/schedules")}">Schedules</a>
      @endif
      @if(frame.designs())<a href="/design" aria-current="${frame.current("/design")}">Design</a>@endif
      @if(frame.administers())
        <a href="/settings" aria-current="${frame.current("/settings")}">Settings</a>
        <a href="/users" aria-current="${frame.current("/users")}">Users</a>
        <a href="/audit" aria-current="${frame.current("/audit")}">Audit</a>
      @endif
    </nav>
  @endif
  <div class="top-end">
    <span id="connection" class="state failed" role="status" hidden>Reconnecting</span>
    <button type="button" id="theme" class="quiet" aria-label="Switch between light and dark">◐</button>
    @if(frame.isSignedIn())
      <a id="manual-link" href="${frame.manual()}">Help</a>
      <a href="/account" aria-current="${frame.current("/account")}">${frame.user().name()}</a>
      <form method="post" action="/signout">@template.parts.csrf(frame)<button class="quiet">Sign out</button></form>
    @endif
  </div>
</header>
<main id="main">${content}</main>
@if(frame.isSignedIn())<footer>Times are in ${frame.zone()} unless they name another zone. <a href="/api/openapi">OpenAPI</a></footer>@endif
<div id="notice" role="status"></div>
<dialog id="ask" aria-labelledby="ask-text">
  <form method="dialog">
    <p id="ask-text"></p>
    <input id="ask-value" aria-labelledby="ask-text" autocomplete="off" hidden>
    <div class="row reverse"><button id="ask-yes" value="yes" class="primary">OK</button><button id="ask-no" value="no">Not now</button></div>
  </form>
</dialog>
</body>
</html>
