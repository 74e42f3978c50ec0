@echo off
rem Runs porekey from an unpacked package. The launcher of a checkout calls this too, and names its build.
setlocal
if not defined POREKEY_BUILD set "POREKEY_BUILD=%~dp0.."
set "jars=%POREKEY_BUILD%\jars"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem This flag is unknown to every Java before 17.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
    echo error: porekey needs Java 17 or later: install it, or point JAVA_HOME at it. 1>&2
    exit /b 3
)

rem Any -Xmx of the caller's outranks MaxRAMPercentage.
for %%c in (serve backup restore reset-password) do if "%~1"=="%%c" goto service
"%java%" -XX:MaxRAMPercentage=80 -XX:TieredStopAtLevel=1 %JAVA_OPTS% %POREKEY_JAVA_OPTS% -cp "%jars%\app\porekey.jar;%jars%\lib\main\*" porekey.Main %*
exit /b %errorlevel%

:service
"%java%" -XX:MaxRAMPercentage=50 --enable-native-access=ALL-UNNAMED %JAVA_OPTS% %POREKEY_JAVA_OPTS% -jar "%jars%\quarkus-run.jar" %*
exit /b %errorlevel%
