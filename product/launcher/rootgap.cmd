@echo off
rem Starts Rootgap. With no arguments or "open FILE..." it opens the workbench; "--help" lists the
rem commands. Needs Java 17 or later.
setlocal
set "here=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if "%~1"=="" goto open
if "%~1"=="open" goto open
set "cluster=%here%command-line\lib\cluster"
set "opens="
if exist "%cluster%" set opens="@%cluster%\cluster.options"
"%java%" %opens% -Xlog:disable -XX:+UseParallelGC -XX:MaxRAMPercentage=40 -Djava.awt.headless=true ^
  %ROOTGAP_JAVA_OPTIONS% -cp "%here%command-line\class-path.jar;%cluster%\*;%USERPROFILE%\.rootgap\plugins\*" ^
  org.rootgap.cli.Main %*
exit /b %errorlevel%

:open
set files=
:next
shift
if "%~1"=="" goto start
set files=%files% "%~1"
goto next
:start
call "%here%workbench\rootgap.cmd" %files%
