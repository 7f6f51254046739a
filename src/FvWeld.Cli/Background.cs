namespace FvWeld.Cli;

internal static class Background
{
    /// <summary>Starts work on a thread of its own, which does not keep the process alive.</summary>
    public static Task Start(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
