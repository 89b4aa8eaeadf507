@echo off
rem Runs beerpath from its unpacked archive.
rem JAVA_HOME chooses the JDK, and JAVA_OPTS adds to its options.
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto chosen
set "BEERPATH_JAVA=java.exe"
for %%J in (java.exe) do if not "%%~$PATH:J"=="" goto run
goto absent

:chosen
set "BEERPATH_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%BEERPATH_JAVA%" goto run

:absent
echo beerpath: Java 17 or later is needed, and "%BEERPATH_JAVA%" is not there 1>&2
exit /b 2

:run
"%BEERPATH_JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -Xlog:disable %JAVA_OPTS% -jar "%~dp0..\lib\beerpath.jar" %*
exit /b %ERRORLEVEL%
