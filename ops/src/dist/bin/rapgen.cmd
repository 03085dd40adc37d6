@echo off
rem Runs rapgen.jar from the lib folder beside this one.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\rapgen.jar" %*
exit /b %ERRORLEVEL%
