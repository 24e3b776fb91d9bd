@echo off
rem Starts undercount from an unpacked archive. UNDERCOUNT_JAVA_OPTS passes options to Java, such as -Xmx4g.
setlocal DisableDelayedExpansion

set "java=java.exe"
if not defined JAVA_HOME goto version
set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto version
>&2 echo undercount: JAVA_HOME has no bin\java.exe. Point it at Java 17 or later, or unset it.
exit /b 1

:version
"%java%" -version >nul 2>&1
if %errorlevel% neq 0 goto missing
rem The package java.util.random came with Java 17. Looking for it needs no parsing of a version.
"%java%" --describe-module java.base 2>nul | "%SystemRoot%\System32\findstr.exe" /c:"exports java.util.random" >nul
if %errorlevel% neq 0 goto old

"%java%" -XX:+UseSerialGC -XX:-UsePerfData -XX:MaxRAMPercentage=50 %UNDERCOUNT_JAVA_OPTS% -jar "%~dp0..\lib\undercount-app.jar" %*
exit /b %errorlevel%

:missing
>&2 echo undercount: Java 17 or later is needed, but was not found. Install it, or set JAVA_HOME.
exit /b 1

:old
>&2 echo undercount: Java 17 or later is needed, but this Java is older. Install a newer one, or set JAVA_HOME.
exit /b 1
