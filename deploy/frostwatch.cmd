@echo off
rem Starts Frostwatch on Windows. FROSTWATCH_JAVA_OPTS adds options for Java.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version >nul 2>&1
if errorlevel 1 (
  echo frostwatch: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 1
)
rem The agent writes UTF-8, so the console is told to expect it.
chcp 65001 >nul 2>&1 <nul
"%java%" -XX:+UseSerialGC -XX:+ExitOnOutOfMemoryError --enable-native-access=ALL-UNNAMED %FROSTWATCH_JAVA_OPTS% -jar "%~dp0frostwatch.jar" %*
exit /b %errorlevel%
