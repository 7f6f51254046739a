using System.Globalization;
using FvWeld.Model;
using FvWeld.Studies;

namespace FvWeld.IO.Abaqus;

/// <summary>Writes an equivalent source as the body-flux routine of Abaqus/Standard and CalculiX, in fixed-form Fortran.</summary>
internal static class DfluxRoutine
{
    /// <summary>
    /// How far outside the section a point still gets heat, as a share of the advised elements' depth. That takes in nodes that were
    /// rounded or put on a smoother face, but not the next layer of nodes.
    /// </summary>
    private const double Tolerance = 0.25;

    public static string Of(EquivalentSource equivalent)
    {
        var (weld, height, elements) = (equivalent.Fitted.Case, equivalent.Height, equivalent.Elements);
        var (source, section) = ((GoldakSource)weld.Source, weld.Joint.Section());
        var bottom = section.Bottom ?? new([(-1, -1e3), (1, -1e3)]);
        var back = section.Fork?.Roof ?? bottom;
        string title = string.Concat(weld.Title.Take(64).Select(letter => letter is >= ' ' and <= '~' ? letter : '?'));
        string conducting = equivalent.Full.Case.Flow is null ? "" : "\nC     That model is conduction alone; the full one had flow.";
        return Invariant($"""
            C     {title}
            C     Written by FvWeld {BuiltIn.Version}. Load the weld and the plates near it
            C     with a nonuniform body flux (*DFLUX with the label BFNU).
            C
            C     Goldak's density, with the depth taken from the joint's surface at
            C     each y, and what would lie below the plate mirrored back into it.
            C     So the power in the metal is Q on a fillet as on a flat plate.
            C     It was fitted with a liquid conductivity of {equivalent.LiquidConductivity:G4} W/(m K).{conducting}
            C     Load the section that the tables TOP and BOT give{(height == 0 ? ", and no bead." : ", bead included.")}
            C
            C     Where the source passes, larger elements than these get its power
            C     wrong: {elements.Along * 1e3:G4} mm along the weld, {elements.Across * 1e3:G4} mm across it,
            C     {elements.Deep * 1e3:G4} mm square to the surface. Keep time steps under {elements.TimeStep:G4} s.
                  SUBROUTINE DFLUX(FLUX,SOL,KSTEP,KINC,TIME,NOEL,NPT,COORDS,
                 &                 JLTYP,TEMP,PRESS,SNAME)
                  IMPLICIT NONE
                  INTEGER KSTEP,KINC,NOEL,NPT,JLTYP,N,NIMAGE
                  DOUBLE PRECISION FLUX(2),SOL,TIME(2),COORDS(3),TEMP,PRESS
                  CHARACTER(LEN=80) SNAME
                  DOUBLE PRECISION UNITL,UNITP,TSTART,WELDL,START(3),ALONG(3),UP(3)
                  DOUBLE PRECISION Q,SPEED,AF,AR,B,C,YOFF,YFORK,PI,TOL
                  DOUBLE PRECISION P(3),X,Y,Z,T,A,SURF,PLATE,DEPTH,W,FVLINE
            C
            C     ---- Set these to suit your model ----
            C     Its units of length and power in one metre and one watt:
            C     1 and 1 for SI; 1000 and 1000 for mm, tonne and s.
                  PARAMETER (UNITL=1.D0, UNITP=1.D0)
            C     The total time at which the arc starts (s); the weld's length (m).
                  PARAMETER (TSTART=0.D0, WELDL=1.D30)
            C     The joint's root where the weld starts, in its coordinates; unit
            C     vectors along the travel and up out of the joint (on a fillet,
            C     halfway between the plates).
                  DATA START /0.D0, 0.D0, 0.D0/
                  DATA ALONG /1.D0, 0.D0, 0.D0/
                  DATA UP    /0.D0, 0.D0, 1.D0/
            C     How far above TOP or below BOT a point still gets heat (m).
                  PARAMETER (TOL={Real(Tolerance * elements.Deep)})
            C
            C     ---- The fitted source, in W, m/s and m ----
                  PARAMETER (Q={Real(weld.SourcePower)}, SPEED={Real(weld.Process.TravelSpeed)})
                  PARAMETER (AF={Real(source.Front)}, AR={Real(source.Rear)})
                  PARAMETER (B={Real(source.HalfWidth)}, C={Real(source.Depth)})
                  PARAMETER (YOFF={Real(weld.Process.Offset)}, PI=3.14159265358979D0)
            C     The section as pairs of y and z: its top, its underside, and for
            C     y below YFORK the back of a tee's web.
                  PARAMETER (YFORK={Real(section.Fork?.Y ?? -1e30)})
                  DOUBLE PRECISION TOP(2,{section.Top.Points.Count}),BOT(2,{bottom.Points.Count}),WEB(2,{back.Points.Count})
            {Data("TOP", section.Top, height)}
            {Data("BOT", bottom, height)}
            {Data("WEB", back, height)}
            C
                  FLUX(1)=0.D0
                  T=TIME(2)-TSTART
                  IF (JLTYP.NE.1 .OR. T.LT.0.D0 .OR. SPEED*T.GT.WELDL) RETURN
                  DO N=1,3
                     P(N)=(COORDS(N)-START(N))/UNITL
                  END DO
                  X=P(1)*ALONG(1)+P(2)*ALONG(2)+P(3)*ALONG(3)-SPEED*T
                  Z=P(1)*UP(1)+P(2)*UP(2)+P(3)*UP(3)
                  Y=P(1)*(UP(2)*ALONG(3)-UP(3)*ALONG(2))
                 & +P(2)*(UP(3)*ALONG(1)-UP(1)*ALONG(3))
                 & +P(3)*(UP(1)*ALONG(2)-UP(2)*ALONG(1))
                  A=AR
                  IF (X.GT.0.D0) A=AF
                  IF (ABS(X).GT.3.D0*A .OR. ABS(Y-YOFF).GT.3.D0*B) RETURN
                  SURF=FVLINE(TOP,{section.Top.Points.Count},Y)
                  PLATE=SURF-FVLINE(BOT,{bottom.Points.Count},Y)
                  IF (Y.LT.YFORK) PLATE=SURF-FVLINE(WEB,{back.Points.Count},Y)
                  DEPTH=SURF-Z
                  IF (DEPTH.LT.-TOL .OR. DEPTH.GT.PLATE+TOL) RETURN
                  NIMAGE=INT(MIN(1.5D0*C/MAX(PLATE,1.D-6),1.D3))+1
                  W=0.D0
                  DO N=-NIMAGE,NIMAGE
                     W=W+EXP(-MIN(3.D0*((DEPTH+2*N*PLATE)/C)**2,2.D2))
                  END DO
                  FLUX(1)=12.D0*SQRT(3.D0)*Q/(PI*SQRT(PI)*(AF+AR)*B*C)
                 & *W*EXP(-3.D0*((X/A)**2+((Y-YOFF)/B)**2))*UNITP/UNITL**3
                  END
            C
            C     The height of a table of points at Y, straight between them.
                  DOUBLE PRECISION FUNCTION FVLINE(YZ,N,Y)
                  IMPLICIT NONE
                  INTEGER N,I
                  DOUBLE PRECISION YZ(2,N),Y
                  I=2
                  DO WHILE (I.LT.N .AND. YZ(1,I).LT.Y)
                     I=I+1
                  END DO
                  FVLINE=YZ(2,I-1)+(Y-YZ(1,I-1))*(YZ(2,I)-YZ(2,I-1))
                 & /(YZ(1,I)-YZ(1,I-1))
                  END

            """).ReplaceLineEndings("\n");
    }

    private static string Real(double value) => value.ToString("0.0000000000E+00", CultureInfo.InvariantCulture).Replace('E', 'D');

    // A statement for each point, since Fortran limits the lines of one.
    private static string Data(string name, Profile profile, double height) => string.Join('\n', profile.Points.Select((point, n) =>
        Invariant($"      DATA {name}(:,{n + 1}) /{Real(point.Y)}, {Real(point.Z + height)}/")));
}
