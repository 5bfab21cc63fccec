using System.Runtime;
using System.Runtime.InteropServices;
using BaustatikFem.Cli;

// Background collections only cost time here. They are turned off at run time, because with the project setting
// ConcurrentGarbageCollection=false the .NET 10 runtime crashes at some memory limits instead of throwing.
GCSettings.LatencyMode = GCLatencyMode.Batch;

var terminal = Terminal.OfProcess();

// Memory can also run out on a thread of the runtime, where no command catches it.
AppDomain.CurrentDomain.UnhandledException += (_, unhandled) =>
{
    if (MemoryShortage.Caused(unhandled.ExceptionObject as Exception))
    {
        terminal.Error(MemoryShortage.Message);
        Environment.Exit((int)ExitCode.Failure);
    }
};

using CancellationTokenSource stop = new();
using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    // The first Ctrl-C lets the work stop and tidy up; a second ends the process at once.
    signal.Cancel = !stop.IsCancellationRequested;
    stop.Cancel();
});
return CommandLine.Run(args, terminal, stop.Token);
