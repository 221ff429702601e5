@echo off
rem Runs one Meander command. docs/deployment.md lists the environment variables.
setlocal DisableDelayedExpansion
set "MEANDER_JAVA=java.exe"
if defined JAVA_HOME set "MEANDER_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "MEANDER_JAVA=%%~$PATH:j"
if not exist "%MEANDER_JAVA%" goto missing
"%MEANDER_JAVA%" -jar "%~dp0..\lib\launcher.jar" %*
exit /b %ERRORLEVEL%

:missing
echo meander: no Java found; install Java 17 or later, and put it on PATH or set JAVA_HOME 1>&2
exit /b 1
