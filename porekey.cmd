@echo off
rem Runs porekey from this checkout, and builds it first if the sources have changed.
rem Builds lie in .porekey\ and never change, so a later one does not disturb a call that is under way.
setlocal
set "root=%~dp0"
set "builds=%root%.porekey"
if not exist "%builds%" mkdir "%builds%" 2>nul
if not exist "%builds%" (
    echo error: porekey must be built, but its folder is not writable. 1>&2
    exit /b 3
)

rem Only one call at a time can have the lock file open. The others wait.
:lock
set "outcome="
call :take_turn 2>nul
if not defined outcome (
    ping -n 2 127.0.0.1 >nul
    goto lock
)
if not "%outcome%"=="ready" (
    echo error: %outcome% 1>&2
    exit /b 3
)
"%root%src\main\dist\bin\porekey.cmd" %*

:take_turn
call :prepare 9>"%builds%\lock"
exit /b

rem Each step is followed by "if errorlevel", because Wine's cmd misreads "||".
:prepare
rem With /L, robocopy copies nothing: it lists each file's size and time.
(for %%d in (src\main migrations examples) do robocopy "%root%%%d" "%builds%\none" /L /S /TS /BYTES /NJH /NJS /NDL) >"%builds%\sources"
robocopy "%root%." "%builds%\none" pom.xml /L /TS /BYTES /NJH /NJS /NDL >>"%builds%\sources"
set "name=none"
if exist "%builds%\current.txt" set /p name=<"%builds%\current.txt"
set "POREKEY_BUILD=%builds%\%name%"
set "outcome=ready"
fc /b "%builds%\sources" "%POREKEY_BUILD%\sources" >nul
if not errorlevel 1 if exist "%POREKEY_BUILD%\jars" exit /b

set "javac=javac"
if defined JAVA_HOME set "javac=%JAVA_HOME%\bin\javac"
set "outcome=building porekey needs a JDK, version 17 or later: install one, or point JAVA_HOME at it."
"%javac%" -J--enable-native-access=ALL-UNNAMED -version >nul
if errorlevel 1 exit /b
set "outcome=building porekey needs Maven 3.8 or later: install it, so that mvn is on the PATH."
where /q mvn
if errorlevel 1 exit /b

rem Windows does not rename a folder whose files are open, so builds in use stay.
for /d %%b in ("%builds%\windows-*") do if not "%%~nxb"=="%name%" ren "%%b" old && rmdir /s /q "%builds%\old"
if exist "%builds%\work" rmdir /s /q "%builds%\work"
set "outcome=the build failed; see .porekey\build.log."
call mvn -B -f "%root%pom.xml" -Dquick "-Dlauncher=%builds%\work" package >"%builds%\build.log" 2>&1
if errorlevel 1 exit /b
set "name=windows-%RANDOM%%RANDOM%"
set "POREKEY_BUILD=%builds%\%name%"
mkdir "%POREKEY_BUILD%"
move "%builds%\work\quarkus-app" "%POREKEY_BUILD%\jars" >nul
if errorlevel 1 exit /b
copy /b "%builds%\sources" "%POREKEY_BUILD%" >nul
>"%builds%\current.txt" echo %name%
set "outcome=ready"
exit /b
