@echo off
rem Runs HEAT.
rem   JAVA_HOME     the Java to use, 17 or newer; by default the one on PATH
rem   JAVA_OPTS     options for it, such as -Xmx256m
rem   HEAT_PLUGINS  a class path of further jars with methods, models or file formats
setlocal DisableDelayedExpansion

set "HEAT_JAVA=java.exe"
if defined JAVA_HOME set "HEAT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if not exist "%HEAT_JAVA%" goto noJava
if not defined JAVA_HOME where /q java.exe || goto noJava

set "HEAT_CLASS_PATH=%~dp0..\lib\*"
if defined HEAT_PLUGINS set "HEAT_CLASS_PATH=%HEAT_CLASS_PATH%;%HEAT_PLUGINS%"

"%HEAT_JAVA%" -Djava.awt.headless=true %JAVA_OPTS% -cp "%HEAT_CLASS_PATH%" io.github.heatecg.app.Main %*
exit /b %ERRORLEVEL%

:noJava
echo heat: cannot find Java; install Java 17 or newer, or correct JAVA_HOME 1>&2
exit /b 1
