namespace FvWeld.Processes;

// Written by tools/FvWeld.Fit.
internal sealed partial record FittedConstants
{
    public static FittedConstants Usual { get; } = new(
        SheathShare: 0.78,
        Sigma: 0.0041,
        VoltagePower: 1.6,
        HaloShare: 0.39,
        ToeShare: 0.43,
        PlateToes: 0.8,
        FilletToes: 0.62,
        SprayReach: 0.36,
        DropReach: 0.35);

    public static ErrorSpreads Spreads { get; } = new(Width: 0.25, Height: 0.3, Penetration: 0.5, Dilution: 0.3, Leg: 0.25);
}
