@echo off
rem Runs Regelwerk. In a checkout, it first builds the jar if that is missing or older than the sources.
rem JAVA_HOME picks the Java, and REGELWERK_OPTS adds options for it.
setlocal
set "RW_HOME=%~dp0."
set "RW_JAVA=java"
if defined JAVA_HOME set "RW_JAVA=%JAVA_HOME%\bin\java"
set "RW_JAR=%RW_HOME%\lib\regelwerk.jar"
if not exist "%RW_HOME%\pom.xml" goto run

set "RW_JAR=%RW_HOME%\target\regelwerk-app.jar"
if not exist "%RW_JAR%" goto build
powershell -NoProfile -Command "$built = (Get-Item -LiteralPath $env:RW_JAR).LastWriteTime; $sources = @(Get-Item -LiteralPath ($env:RW_HOME + '\pom.xml')) + @(Get-ChildItem -Recurse -LiteralPath ($env:RW_HOME + '\src\main')); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo regelwerk: building the jar, which takes a minute or so... 1>&2
call mvn -B -q -Pquick -f "%RW_HOME%\pom.xml" package 1>&2
if errorlevel 1 exit /b 2

:run
rem Short runs start fastest without the optimising compiler. Long ones need it.
set "RW_TUNING=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:NewRatio=1 -Dsun.reflect.inflationThreshold=1000"
if /i "%~1"=="serve" set "RW_TUNING=-XX:+UseParallelGC -XX:MaxInlineLevel=5 -XX:FreqInlineSize=80 -XX:InlineSmallCode=500"
if /i "%~1"=="batch" set "RW_TUNING=-XX:+UseParallelGC -XX:MaxInlineLevel=5 -XX:FreqInlineSize=80 -XX:InlineSmallCode=500"
for /f "tokens=2 delims=:." %%p in ('chcp') do set "RW_CODE_PAGE=%%p"
chcp 65001 >nul
"%RW_JAVA%" %RW_TUNING% %REGELWERK_OPTS% "-Dregelwerk.home=%RW_HOME%" -jar "%RW_JAR%" %*
set "RW_STATUS=%ERRORLEVEL%"
chcp %RW_CODE_PAGE% >nul
exit /b %RW_STATUS%
