@echo off
rem Starts Perch. JAVA_HOME chooses the Java, and PERCH_OPTS adds options to it.
setlocal
set "PERCH_JAVA=java"
if defined JAVA_HOME set "PERCH_JAVA=%JAVA_HOME%\bin\java"
for %%f in ("%~dp0plugins\org.eclipse.osgi_*.jar") do set "PERCH_EQUINOX=%%~ff"
for %%f in ("%~dp0plugins\org.perch.launcher_*.jar") do set "PERCH_LAUNCHER=%%~ff"
set "PERCH_COLLECTOR=-XX:+UseSerialGC -XX:MaxNewSize=128m"
if "%~1"=="workbench" set "PERCH_COLLECTOR="
"%PERCH_JAVA%" %PERCH_COLLECTOR% -XX:MaxRAMPercentage=60 -XX:-UsePerfData -Xlog:disable --enable-native-access=ALL-UNNAMED %PERCH_OPTS% "-Dperch.home=%~dp0." -cp "%PERCH_EQUINOX%;%PERCH_LAUNCHER%" org.perch.launcher.Main %*
if %ERRORLEVEL%==9009 (
  echo error: Perch needs Java 17 or later. Install it, or point JAVA_HOME at it. 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
