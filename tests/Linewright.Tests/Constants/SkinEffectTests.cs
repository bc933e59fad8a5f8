using CsCheck;
using static MathNet.Numerics.SpecialFunctions;

namespace Linewright.Tests;

public class SkinEffectTests
{
    [Fact]
    public void A_tube_matches_the_Bessel_functions_of_Math_NET() =>
        Gen.Select(
                Gen.OneOf(Gen.Const(0.0), Seeded.Logarithmic(1e-4, 0.99)),
                Seeded.Logarithmic(0.1, 1e7),
                Seeded.Logarithmic(1, 300),
                Gen.OneOf(Gen.Const(1.0), Gen.Double[0, 1])
            )
            .Holds(
                sample =>
                {
                    var (q, hertz, permeability, turn) = sample;
                    const double dc = 2e-4;
                    var s = Complex.FromPolarCoordinates(2 * Math.PI * hertz, turn * Math.PI / 2);
                    var a = Complex.Sqrt(s * Physics.Mu0 * permeability / (Math.PI * dc * (1 - q * q)));
                    var b = a * q;

                    // The library scales I by e^(−Re z) and K by e^z.
                    var reflection = q == 0 ? 0 : BesselIScaled(1, b) / BesselKScaled(1, b) * Complex.Exp(b - a + b.Real - a.Real);
                    var ratio =
                        (BesselIScaled(0, a) + reflection * BesselKScaled(0, a)) / (BesselIScaled(1, a) - reflection * BesselKScaled(1, a));
                    Close.Relative(dc * (1 - q * q) * a / 2 * ratio, new TubeShape(q).Impedance(s, dc, permeability), 1e-11);
                },
                count: 1000
            );

    [Theory]
    [InlineData(0.81)]
    [InlineData(Physics.SolidGmrRatio)]
    [InlineData(0.726)]
    [InlineData(0.35)]
    public void AC_data_continues_smoothly_to_other_frequencies_and_loses_its_internal_inductance(double gmrRatio)
    {
        var conductor = new Conductor
        {
            Diameter = Length.FromMillimetres(20),
            Gmr = Length.FromMillimetres(10 * gmrRatio),
            Resistance = ResistancePerLength.FromOhmsPerKilometre(0.15),
        };
        var inside = new InternalImpedance(conductor, Frequency.FromHertz(50));
        Close.Relative(
            new Complex(0.15e-3, 100 * Math.PI * 2e-7 * -Math.Log(gmrRatio)),
            inside.At(Frequency.FromHertz(50.000001).S()),
            1e-7
        );
        var high = inside.At(Frequency.FromHertz(1e7).S());
        Close.Relative(high.Real, high.Imaginary, 0.01, "the surface impedance lies at 45°, so X");
    }
}
