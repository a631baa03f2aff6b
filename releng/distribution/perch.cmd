@echo off
rem Starts Perch. JAVA_HOME chooses the Java, and PERCH_OPTS adds options to it.
setlocal EnableExtensions DisableDelayedExpansion
set "PERCH_FOLDER=%~dp0"

rem Java is looked for first, since cmd's own code for a missing folder is 3: Perch's "no plan".
for %%j in (java.exe) do set "PERCH_JAVA=%%~$PATH:j"
if not defined JAVA_HOME goto chosen
set "PERCH_JAVA=%JAVA_HOME:"=%\bin\java.exe"
:chosen

rem An archive's own Java yields only to a JAVA_HOME that is new enough.
if not exist "%PERCH_FOLDER%runtime\bin\java.exe" goto found
if not defined JAVA_HOME goto own_java
findstr /r "^JAVA_VERSION=.1[7-9] ^JAVA_VERSION=.[2-9][0-9]" "%JAVA_HOME:"=%\release" >nul 2>&1 && goto found
:own_java
set "PERCH_JAVA=%PERCH_FOLDER%runtime\bin\java.exe"
:found
if not defined PERCH_JAVA goto no_java
if not exist "%PERCH_JAVA%" goto no_java

rem -fullversion answers without starting a JVM, as in: openjdk full version "17.0.15+6".
set "PERCH_VERSION="
for /f "tokens=2,4" %%a in ('call "%%PERCH_JAVA%%" -fullversion 2^>^&1') do if "%%a"=="full" set "PERCH_VERSION=%%~b"
if not defined PERCH_VERSION goto no_java
for /f "delims=.+-" %%v in ("%PERCH_VERSION%") do if %%v LSS 17 goto old_java

set "PERCH_EQUINOX="
set "PERCH_LAUNCHER="
if not exist "%PERCH_FOLDER%plugins" goto incomplete
pushd "%PERCH_FOLDER%plugins"
for %%f in (org.eclipse.osgi_*.jar) do set "PERCH_EQUINOX=%PERCH_FOLDER%plugins\%%f"
for %%f in (org.perch.launcher_*.jar) do set "PERCH_LAUNCHER=%PERCH_FOLDER%plugins\%%f"
popd
if not defined PERCH_EQUINOX goto incomplete
if not defined PERCH_LAUNCHER goto incomplete

rem The serial collector with a small young generation keeps the heap close to what is alive.
set "PERCH_COLLECTOR=-XX:+UseSerialGC -XX:MaxNewSize=128m"
if "%~1"=="workbench" set "PERCH_COLLECTOR="

rem Java refuses two collectors, so ours yields to any -XX:+Use...GC. Delayed expansion is safe with
rem any options, and ends at once because it would drop each ! from the arguments.
setlocal EnableDelayedExpansion
set "PERCH_GIVEN=!PERCH_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! -XX:+UseNone"
endlocal & set "PERCH_GIVEN=%PERCH_GIVEN:"=%"
set "PERCH_GIVEN=%PERCH_GIVEN:*-XX:+Use=%"
if not "%PERCH_GIVEN:GC=%"=="%PERCH_GIVEN%" set "PERCH_COLLECTOR="

set "PERCH_OPTIONS=-XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED"
"%PERCH_JAVA%" %PERCH_COLLECTOR% %PERCH_OPTIONS% %PERCH_OPTS% "-Dperch.home=%PERCH_FOLDER%." -cp "%PERCH_EQUINOX%;%PERCH_LAUNCHER%" org.perch.launcher.Main %*
exit /b %ERRORLEVEL%

:no_java
>&2 echo error: Perch needs Java 17 or later. Install it, or point JAVA_HOME at it.
exit /b 2

:old_java
>&2 echo error: "%PERCH_JAVA%" is older than Java 17. Install a later one, or point JAVA_HOME at it.
exit /b 2

:incomplete
>&2 echo error: "%PERCH_FOLDER%plugins" is incomplete. Unpack the archive again.
exit /b 2
