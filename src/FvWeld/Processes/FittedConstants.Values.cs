namespace FvWeld.Processes;

// Written by tools/FvWeld.Fit.
internal sealed partial record FittedConstants
{
    public static FittedConstants Usual { get; } = new(
        SheathShare: 0.806,
        Sigma: 0.00411,
        VoltagePower: 1.79,
        HaloShare: 0.354,
        ToeShare: 0.383,
        PlateToes: 0.805,
        FilletToes: 0.603,
        SprayReach: 0.42,
        DropReach: 0.316);

    public static ErrorSpreads Spreads { get; } = new(Width: 0.32, Height: 0.30, Penetration: 0.43, Dilution: 0.35, Leg: 0.23);
}
