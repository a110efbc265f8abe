@echo off
rem Runs the inlay command. JAVA_HOME chooses the Java, and JAVA_OPTS gives it options.
setlocal
set "INLAY_JAVA=java"
if defined JAVA_HOME set "INLAY_JAVA=%JAVA_HOME%\bin\java"
"%INLAY_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\inlay-cli.jar" %*
exit /b %ERRORLEVEL%
