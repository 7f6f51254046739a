using FvWeld.FiniteVolume;
using FvWeld.Model;
using static FvWeld.Tests.Analytical.LinearWelds;

namespace FvWeld.Tests.Analytical;

/// <summary>The wedge scaling, in the limits where it is exact.</summary>
public class FilletTests
{
    [Theory]
    [InlineData(90)]
    [InlineData(60)]
    [InlineData(135)]
    public void APointAtTheRootOfThickPlatesIsRosenthalsFieldScaled(double angle)
    {
        var field = (Weld(new PointSource()) with { Joint = new CornerJoint(0.3) { Angle = angle * Degree } }).Field();
        var random = new Random(41);
        for (int n = 0; n < 40; n++)
        {
            double x = random.Between(-40, 3) * Mm, y = random.Between(-6, 6) * Mm, z = field.FaceAt(y) - n % 2 * random.Between(0, 9) * Mm;
            double r = Math.Sqrt(x * x + y * y + z * z);
            double rosenthal = Power / (2 * Math.PI * Conductivity * r) * Math.Exp(-5 * Mm * (r + x) / (2 * Diffusivity));
            AssertClose(180 / (360 - angle) * rosenthal, field.TemperatureAt(x, y, z) - Initial, 1e-6, 1e-9);
        }
    }

    [Theory]
    [InlineData("corner", 1, 1, 2)]
    [InlineData("corner", 1, 3, 4)]
    [InlineData("tee", 1, 1, 3)]
    [InlineData("tee", 2, 1, 5)]
    [InlineData("lap", 1, 2, 3)]
    public void LongAfterTheArcHeatLeavesThroughThePlatesSections(string type, double left, double right, double sections)
    {
        Joint joint = type switch
        {
            "corner" => new CornerJoint(left * Mm) { WebThickness = right * Mm },
            "tee" => new TeeJoint(left * Mm) { WebThickness = right * Mm },
            _ => new LapJoint(left * Mm) { WebThickness = right * Mm },
        };
        const double Time = 2e5;
        double expected = Power / (5 * Mm) / (HeatCapacity * sections / 2 * Mm * Math.Sqrt(4 * Math.PI * Diffusivity * Time));
        AssertClose(expected, (Weld(Gaussian) with { Joint = joint }).Field().RiseAt(0, 0, 0, Time), 3e-3);
    }

    [Fact]
    public void TheRootUnderASurfaceFluxIsTheFiniteVolumeSolvers()
    {
        // By reciprocity the scaling is exact at the root for any source, once the flux is spread along the faces.
        var weld = Weld(Gaussian) with { Joint = new CornerJoint(60 * Mm), Grid = new() { Resolution = Resolution.Coarse } };
        var (gridded, field) = (FiniteVolumeSolver.Solve(weld, new() { Threads = 1 }).Field, weld.Field());
        foreach (double x in (double[])[-4 * Mm, -10 * Mm, -30 * Mm])
        {
            AssertClose(gridded.TemperatureAt(x, 0, 0) - Initial, field.TemperatureAt(x, 0, 0) - Initial, 0.02);
        }
    }
}
