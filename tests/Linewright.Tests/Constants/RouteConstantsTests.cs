using Linewright.Formats;

namespace Linewright.Tests;

public class RouteConstantsTests
{
    /// <summary>With equal self and mutual terms, Z1 = Zs − Zm = j0.4, Z0 = Zs + 2Zm = j1, and Z0m = 3 · j0.1 Ω/km.</summary>
    private const string Route = """
        frequency: 50 Hz
        definitions:
          - &s 0.6 ohm/km
          - &m 0.2 ohm/km
          - &c 0.1 ohm/km
          - &z [[&0 0 ohm/km], [*0, *0], [*0, *0, *0], [*0, *0, *0, *0], [*0, *0, *0, *0, *0], [*0, *0, *0, *0, *0, *0]]
          - &n [[&o 0 nF/km], [*o, *o], [*o, *o, *o], [*o, *o, *o, *o], [*o, *o, *o, *o, *o], [*o, *o, *o, *o, *o, *o]]
          - &x [[*s], [*m, *s], [*m, *m, *s], [*c, *c, *c, 1 ohm/km], [*c, *c, *c, *m, 1 ohm/km], [*c, *c, *c, *m, *m, 1 ohm/km]]
          - &shared { length: 10 km, matrices: { phases: [1a, 1b, 1c, 2a, 2b, 2c], r: *z, x: *x, c: *n } }
          - &alone { length: 30 km, per_length: { z: j0.4 ohm/km, z0: j1 ohm/km, c: 0 nF/km, c0: 0 nF/km } }

        """;

    [Theory]
    [InlineData("[*shared, *alone]", "section 0")]
    [InlineData("[*alone, *shared]", "section 1")]
    public void Circuits_couple_only_where_they_share_the_route(string sections, string shared)
    {
        var result = ConstantsStudy.Run(LineFile.Parse($"{Route}sections: {sections}").Line);
        var mutual = Assert.Single(result.Mutuals);
        Close.Relative(new Complex(0, 3), mutual.ZeroTotals!.Value.ImpedanceOhms, 1e-12);
        Close.Relative(3.0 / (3 * 16), mutual.K0m!.Value, 1e-12);
        Close.Relative(0.5, result.Circuits[0].K0!.Value, 1e-12);
        Assert.Equal((null, null, shared), (mutual.K0mOfSecond, result.Circuits[1].K0, result.Circuits[1].Section));
        Assert.Contains("Whole line, circuit 1: Z1 = 16 Ω ∠ 90.00°, Z0 = 40 Ω ∠ 90.00°", result.ToText());
    }

    [Fact]
    public void Each_circuit_has_its_own_mutual_factor()
    {
        var mutual = ConstantsStudy.Run(LineFile.Parse($"{Route}sections: [*shared]").Line).Mutuals[0];
        Close.Relative(0.3 / (3 * 0.4), mutual.K0m!.Value, 1e-12);
        Close.Relative(0.3 / (3 * 0.8), mutual.K0mOfSecond!.Value, 1e-12);
    }
}
