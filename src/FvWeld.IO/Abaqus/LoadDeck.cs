using System.Buffers;
using System.Buffers.Text;
using System.Text;
using FvWeld.Mapping;
using FvWeld.Model;

namespace FvWeld.IO.Abaqus;

/// <summary>Writes a map as input for Abaqus and CalculiX: the initial temperatures, and a static step for each later time.</summary>
/// <param name="map">What is written.</param>
/// <param name="inCelsius">Rather than in kelvins.</param>
/// <param name="addsFiller">Whether the steps remove the filler's elements, and add each as it is born.</param>
internal sealed class LoadDeck(WeldMap map, bool inCelsius, bool addsFiller)
{
    public const string Initial = "initial.inp", Steps = "temperatures.inp";

    // In hundredths of a degree. Both programs keep a node's temperature until it is given again, so smaller changes are left out.
    private const int LeastChange = 5;

    // The solver may cut a step into this many increments, and down to this share of it.
    private const int MostIncrements = 1000;
    private const double ShortestIncrement = 1e-5;

    private const int BufferBytes = 1 << 16, LongestNumber = 16;
    private readonly byte[][] labels = Array.ConvertAll(map.Mesh.Nodes, node => Encoding.UTF8.GetBytes(map.Mesh.NameOf(node) + ", "));
    private readonly float[] frame = new float[map.Mesh.Nodes.Length];
    private readonly int[] written = new int[map.Mesh.Nodes.Length];
    private readonly ArrayBufferWriter<byte> buffer = new(2 * BufferBytes);

    private string Unit => inCelsius ? "degrees Celsius" : "kelvins";

    public void WriteInitial(Stream stream)
    {
        Write($"** The temperatures before welding, in {Unit}, from FvWeld {BuiltIn.Version}. Include this before the first step.\n");
        Write("*INITIAL CONDITIONS, TYPE=TEMPERATURE\n");
        WriteNodes(stream, 0, all: true);
    }

    public void WriteSteps(Stream stream, CancellationToken cancellation)
    {
        double[] times = map.Times;
        var born = map.Births.Where(_ => addsFiller).ToLookup(map.StepOf);
        Write($"** A weld's temperatures, in {Unit}, from FvWeld {BuiltIn.Version}: a step for each time. Include this after {Initial}.\n");
        Write("** A node that a step leaves out keeps its temperature. The last step cools the work to the ambient temperature.\n");
        for (int n = 1; n < times.Length; n++)
        {
            cancellation.ThrowIfCancellationRequested();
            double period = times[n] - times[n - 1];
            Write(Invariant($"** Step {n}, to t = {times[n]:G8} s\n*STEP, INC={MostIncrements}\n*STATIC\n"));
            Write(Invariant($"{period:E7}, {period:E7}, {ShortestIncrement * period:E2}, {period:E7}\n"));
            WriteChange("REMOVE", n == 1 ? born.Where(step => step.Key > 1).SelectMany(step => step) : []);
            WriteChange("ADD=STRAIN FREE", n > 1 ? born[n] : []);
            Write("*TEMPERATURE\n");
            WriteNodes(stream, n, all: n == 1 || n == times.Length - 1);
            Write("*END STEP\n");
        }

        Flush(stream);
    }

    private void WriteChange(string change, IEnumerable<Birth> births)
    {
        string[] names = [.. births.Select(birth => map.Mesh.NameOf(map.Mesh.Elements[birth.Element].Label))];
        Write(names.Length > 0 ? $"*MODEL CHANGE, TYPE=ELEMENT, {change}\n{string.Join('\n', names)}\n" : "");
    }

    private void WriteNodes(Stream stream, int time, bool all)
    {
        map.Temperatures.Read(time, frame);
        double zero = inCelsius ? Chemistry.ZeroCelsius : 0;
        for (int node = 0; node < frame.Length; node++)
        {
            // The first node is always given, so that no keyword is without data.
            int hundredths = (int)Math.Round(100 * (frame[node] - zero));
            if (all || node == 0 || Math.Abs(hundredths - written[node]) >= LeastChange)
            {
                WriteNode(labels[node], written[node] = hundredths);
            }

            if (buffer.WrittenCount > BufferBytes)
            {
                Flush(stream);
            }
        }

        Flush(stream);
    }

    // There are tens of millions of these lines, and whole numbers are written ten times as fast as others.
    private void WriteNode(byte[] label, int hundredths)
    {
        var line = buffer.GetSpan(label.Length + LongestNumber);
        label.CopyTo(line);
        int at = label.Length;
        line[at] = (byte)'-';
        at += hundredths < 0 ? 1 : 0;
        var (whole, fraction) = Math.DivRem(Math.Abs(hundredths), 100);
        Utf8Formatter.TryFormat(whole, line[at..], out int digits);
        at += digits;
        (line[at], line[at + 1], line[at + 2], line[at + 3]) = ((byte)'.', (byte)('0' + fraction / 10), (byte)('0' + fraction % 10), (byte)'\n');
        buffer.Advance(at + 4);
    }

    private void Write(string text) => Encoding.UTF8.GetBytes(text, buffer);

    private void Flush(Stream stream)
    {
        stream.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }
}
