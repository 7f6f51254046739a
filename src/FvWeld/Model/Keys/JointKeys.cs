using static FvWeld.Model.Keys.KeyUnit;

namespace FvWeld.Model.Keys;

internal static class JointKeys
{
    public const double Thinnest = 1e-5;

    private const double Degree = Math.PI / 180, Widest = 100, WidestGap = 30e-3, Unset = double.NaN;

    private static readonly Profile Flat = new([(-1, 0), (1, 0)]);

    private static readonly Key[] OfFillet =
    [
        Size("thickness", "The left plate's thickness.")
            .In<FilletJoint>(joint => joint.Thickness, (joint, value) => joint with { Thickness = value }).Required(),
        Size("web_thickness", "The right plate's thickness.")
            .In<FilletJoint>(joint => joint.WebThickness, (joint, value) => joint with { WebThickness = value }).ByDefault("`thickness`"),
        new NumberKey("angle", 10 * Degree, 179 * Degree, Degrees, "The angle between the plates' faces.")
            .In<FilletJoint>(joint => joint.Angle, (joint, value) => joint with { Angle = value }),
    ];

    public static NumberKey GrooveAngle { get; } =
        new("angle", 5 * Degree, 170 * Degree, Degrees, "The groove's included angle. That of a square butt may be as low as 0.");

    public static KeyTable Table { get; } = new("joint", "The plates and their position.", new PlateJoint(),
    [
        new TypeKey("The kind of joint.",
        [
            new("plate", new PlateJoint(), "A bead on a flat plate.",
                Size("thickness", "The plate's thickness.")
                    .In<PlateJoint>(joint => joint.Thickness, (joint, value) => joint with { Thickness = value })
                    .ByDefault("infinitely thick")),
            new("corner", new CornerJoint(Unset), "A fillet between two plates that end at an inside corner.", OfFillet),
            new("tee", new TeeJoint(Unset), "A fillet whose left plate is the flange, and runs on past the web.", OfFillet),
            new("lap", new LapJoint(Unset), "The right plate lies on the left one. Its square edge is the fillet's right face.",
                Size("thickness", "The lower plate's thickness.")
                    .In<LapJoint>(joint => joint.Thickness, (joint, value) => joint with { Thickness = value }).Required(),
                Size("web_thickness", "The upper plate's thickness.")
                    .In<LapJoint>(joint => joint.WebThickness, (joint, value) => joint with { WebThickness = value })
                    .ByDefault("`thickness`"),
                Size("overlap", "How far the lower plate runs under the upper one.")
                    .In<LapJoint>(joint => joint.Overlap, (joint, value) => joint with { Overlap = value })
                    .ByDefault("five times the thinner plate")),
            new("butt", new ButtJoint(Unset), "A V groove. z = 0 is the groove's bottom.",
                Size("thickness", "The left plate's thickness.")
                    .In<ButtJoint>(joint => joint.Thickness, (joint, value) => joint with { Thickness = value }).Required(),
                Size("web_thickness", "The right plate's thickness.")
                    .In<ButtJoint>(joint => joint.WebThickness, (joint, value) => joint with { WebThickness = value })
                    .ByDefault("`thickness`"),
                GrooveAngle.In<ButtJoint>(joint => joint.Angle, (joint, value) => joint with { Angle = value }).WithOwnRule(),
                Size("root_face", "The height of the square face below the groove. As high as the plates, it makes a square butt.")
                    .In<ButtJoint>(joint => joint.RootFace, (joint, value) => joint with { RootFace = value }),
                new NumberKey("root_gap", 0, WidestGap, Millimetres, "The gap between the root faces. It needs a `backing`.")
                    .In<ButtJoint>(joint => joint.RootGap, (joint, value) => joint with { RootGap = value }),
                new ChoiceKey(
                    "backing",
                    [new("steel", Backing.Steel), new("ceramic", Backing.Ceramic)],
                    "What closes the root from below: a strip of the plates' metal that is welded in, or a tile that takes no heat.")
                    .In<ButtJoint>(joint => joint.Backing, (joint, value) => joint with { Backing = (Backing)value })),
            new("profile", new ProfileJoint(Flat, Flat), "Whatever lies between two profiles.",
                new TextKey("file", "A table with the columns `y`, `top` and `bottom`, instead of the two lists."),
                new ProfileKey("top", Widest, "The welded side, as `[y, z]` pairs.")
                    .From<ProfileJoint>(joint => joint.Top).ByDefault("from `file`"),
                new ProfileKey("bottom", Widest, "The underside, as `[y, z]` pairs.")
                    .From<ProfileJoint>(joint => joint.Bottom).ByDefault("from `file`")),
        ]).Required(),
        new NumberKey("width", 1e-4, Widest, Millimetres, "The extent of the work in y, from edge to edge.")
            .In<Joint>(joint => joint.Width, (joint, value) => joint with { Width = value })
            .ByDefault("no edges"),
        new ChoiceKey(
            "position",
            [
                new("PA", WeldPosition.PA), new("PB", WeldPosition.PB), new("PC", WeldPosition.PC), new("PD", WeldPosition.PD),
                new("PE", WeldPosition.PE), new("PF", WeldPosition.PF), new("PG", WeldPosition.PG),
            ],
            "The welding position of ISO 6947, also by a name such as `2F` or `3G up`. It stands instead of `tilt` and `slope`.")
        { HasOtherNames = true }
            .From<Joint>(joint => joint.Position)
            .ByDefault("`PA`; `PB` for a lap with a process type"),
        new NumberKey(
            "tilt", -180 * Degree, 180 * Degree, Degrees,
            "The work's rotation about the weld line. 45° makes a square fillet horizontal, with the left plate lying flat.")
            .In<Joint>(joint => joint.GivenTilt, (joint, value) => joint with { Tilt = value })
            .ByDefault("from `position`"),
        new NumberKey("slope", -90 * Degree, 90 * Degree, Degrees, "The weld line's climb. Positive is uphill.")
            .In<Joint>(joint => joint.GivenSlope, (joint, value) => joint with { Slope = value })
            .ByDefault("from `position`"),
        new NumberKey("contact_conductance", 0, 1e12, new("W/(m2 K)"), "The conductance across faces that touch but have not fused.")
            .In<Joint>(joint => joint.ContactConductance, (joint, value) => joint with { ContactConductance = value })
            .ByDefault("perfect contact"),
    ])
    { IsRequired = true };

    private static NumberKey Size(string word, string help) => new(word, Thinnest, 10, Millimetres, help);
}
