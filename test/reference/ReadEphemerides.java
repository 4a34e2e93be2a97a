import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.CelestialBodyFactory;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.general.EphemerisFile;
import org.orekit.files.stk.STKEphemerisFile.STKCoordinateSystem;
import org.orekit.files.stk.STKEphemerisFileParser;
import org.orekit.frames.FramesFactory;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.time.TimeScalesFactory;

/** Reads ephemerides with Orekit, and prints each segment's frame, count, last date and last position in km. */
public class ReadEphemerides {
  static final double MU = 3.986004418e14;

  public static void main(String[] paths) {
    // These stand in for Orekit's data files, which its package lacks.
    TimeScalesFactory.addUTCTAIOffsetsLoader(() -> List.of(new OffsetModel(new DateComponents(2017, 1, 1), 37)));
    CelestialBodyFactory.addCelestialBodyLoader("Earth", name -> (CelestialBody) Proxy.newProxyInstance(
        CelestialBody.class.getClassLoader(), new Class<?>[] {CelestialBody.class},
        (earth, method, args) -> switch (method.getName()) {
          case "getName" -> "Earth";
          case "getGM" -> MU;
          default -> FramesFactory.getGCRF();
        }));
    for (String path : paths) {
      DataSource source = new DataSource(path);
      EphemerisFile<?, ?> file = path.endsWith(".oem")
          ? new ParserBuilder().withMu(MU).buildOemParser().parse(source)
          : new STKEphemerisFileParser("satellite", MU, TimeScalesFactory.getUTC(),
              Map.of(STKCoordinateSystem.TEME_OF_DATE, FramesFactory.getTEME(), STKCoordinateSystem.J2000, FramesFactory.getEME2000())).parse(source);
      for (var satellite : file.getSatellites().values())
        for (var segment : satellite.getSegments()) {
          var last = segment.getCoordinates().get(segment.getCoordinates().size() - 1);
          var km = last.getPosition().scalarMultiply(0.001);
          System.out.println(segment.getFrame() + " " + segment.getCoordinates().size() + " " + last.getDate()
              + " " + km.getX() + " " + km.getY() + " " + km.getZ());
        }
    }
  }
}
