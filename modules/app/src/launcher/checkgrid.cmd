@echo off
rem Runs the checkgrid.jar that lies beside this file, on the Java that JAVA_HOME names or else the one on the PATH.
rem   CHECKGRID_DRIVERS  jars of more database drivers, parted by semicolons
rem   CHECKGRID_OPTS     options for Java, such as -Xmx4g
setlocal DisableDelayedExpansion

set "JAR=%~dp0checkgrid.jar"
if not exist "%JAR%" (
  echo "%JAR%" is missing. Keep the launcher beside the jar, and put their folder on the PATH. 1>&2
  exit /b 2
)
for %%F in (java.exe) do set "JAVA=%%~$PATH:F"
if defined JAVA_HOME set "JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%JAVA%" (
  echo There is no java.exe. Set JAVA_HOME to the folder of a Java 17 or later. 1>&2
  exit /b 2
)

rem An archive of loaded classes halves the time of a short command. It fits one jar and one Java, so its name
rem holds the sizes and times of those two.
set "SHARING="
if not defined LOCALAPPDATA goto run
set "CACHE=%LOCALAPPDATA%\checkgrid\cache"
for %%J in ("%JAVA%") do for %%F in ("%JAR%") do set "NAME=%%~zJ-%%~tJ-%%~zF-%%~tF"
set "NAME=%NAME:/=%"
set "NAME=%NAME::=%"
set "ARCHIVE=%CACHE%\classes-%NAME: =%.jsa"
if exist "%ARCHIVE%" goto share

rem It tries once a day, so that a Java which cannot make an archive does not slow every command.
set "DRAFT=%ARCHIVE%.%DATE:/=%"
if exist "%DRAFT%.list" goto run
mkdir "%CACHE%" 2>nul
forfiles /p "%CACHE%" /m classes-* /d -30 /c "cmd /c del /f @path" >nul 2>nul
copy /y nul "%DRAFT%.list" >nul 2>nul
if errorlevel 1 goto run
"%JAVA%" "-XX:DumpLoadedClassList=%DRAFT%.list" -cp "%JAR%" dev.checkgrid.app.Rehearsal <nul >nul 2>nul
if errorlevel 1 goto run
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%DRAFT%.list" "-XX:SharedArchiveFile=%DRAFT%" -cp "%JAR%" <nul >nul 2>nul
if errorlevel 1 goto run
move /y "%DRAFT%" "%ARCHIVE%" >nul 2>nul
if errorlevel 1 goto run
del /f /q "%DRAFT%.list" >nul 2>nul

:share
rem Java passes over an archive that does not fit, and would say so amid the command's output.
set SHARING="-XX:SharedArchiveFile=%ARCHIVE%" "-Xlog:cds*=off"

:run
set PROGRAM=-jar "%JAR%"
if defined CHECKGRID_DRIVERS set "CHECKGRID_DRIVERS=%CHECKGRID_DRIVERS:"=%"
if defined CHECKGRID_DRIVERS set PROGRAM=--enable-native-access=ALL-UNNAMED -cp "%JAR%;%CHECKGRID_DRIVERS%" dev.checkgrid.app.Main
"%JAVA%" %CHECKGRID_OPTS% %SHARING% %PROGRAM% %*
exit /b %ERRORLEVEL%
