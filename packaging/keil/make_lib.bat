@echo off
rem Builds lcd12864.lib with Keil C51.    make_lib [SMALL, COMPACT or LARGE] [Keil's C51 folder]
rem The linker takes from a library only the files that a program calls.
setlocal
cd /d "%~dp0"
set "MODEL=%~1"
if not defined MODEL set "MODEL=SMALL"
set "KEIL=%~2"
for %%k in (C:\Keil_v5 C:\Keil D:\Keil_v5 D:\Keil "%LOCALAPPDATA%\Keil_v5") do (
    if not defined KEIL if exist "%%~k\C51\BIN\C51.EXE" set "KEIL=%%~k\C51"
)
if not exist "%KEIL%\BIN\C51.EXE" (
    echo Keil C51 was not found. Name its folder: make_lib SMALL "E:\Keil_v5\C51"
    goto failed
)
set "C51INC=%KEIL%\INC"

if not exist objects mkdir objects
if exist objects\new.lib del objects\new.lib
"%KEIL%\BIN\LIB51.EXE" CREATE objects\new.lib >nul
for /d %%d in (src\*) do for %%f in (%%d\*.c) do (
    call :add %%f %%d
    if errorlevel 1 goto failed
)
move /y objects\new.lib lcd12864.lib >nul
echo Wrote lcd12864.lib for the %MODEL% model.
pause
exit /b 0

:add
if "%~n1"=="callback_port" exit /b 0
echo %1
"%KEIL%\BIN\C51.EXE" %1 %MODEL% OPTIMIZE(8,SIZE) NOPRINT INCDIR(%2;src;src\lcd12864;src\lcd12864\port) OBJECT(objects\%~n1.obj) >objects\log.txt
rem C51 exits with 1 after a warning, and with more after an error.
if errorlevel 2 type objects\log.txt & exit /b 1
"%KEIL%\BIN\LIB51.EXE" ADD objects\%~n1.obj TO objects\new.lib >objects\log.txt
if errorlevel 1 type objects\log.txt & exit /b 1
exit /b 0

:failed
echo No library was written.
pause
exit /b 1
