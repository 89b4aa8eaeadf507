package org.beerpath.benchmarks.osm;

import com.graphhopper.GraphHopper;
import com.graphhopper.GraphHopperConfig;
import com.graphhopper.config.CHProfile;
import com.graphhopper.config.Profile;
import com.graphhopper.util.GHUtility;
import com.graphhopper.util.TurnCostsConfig;
import java.nio.file.Path;
import java.util.List;

/** GraphHopper's import of an extract, with its own model of a profile, saved to a folder. */
public final class GraphHopperImport {
  private GraphHopperImport() {}

  /** Takes the extract, the folder, car, bike or foot, and whether to obey turn restrictions. */
  public static void main(String[] args) {
    Profile profile = profile(args[2], Boolean.parseBoolean(args[3]));
    run(Path.of(args[0]), Path.of(args[1]), profile).close();
  }

  /** Imports for cars, which obey turn restrictions, or loads what the folder has of that. */
  public static GraphHopper car(Path extract, Path folder) {
    return run(extract, folder, profile("car", true));
  }

  static Profile profile(String name, boolean turns) {
    Profile profile =
        new Profile(name).setCustomModel(GHUtility.loadCustomModelFromJar(name + ".json"));
    return turns ? profile.setTurnCostsConfig(TurnCostsConfig.car()) : profile;
  }

  static GraphHopper run(Path extract, Path folder, Profile profile) {
    // It shares our newer protobuf, which would spend its time logging that its classes are old.
    System.setProperty("com.google.protobuf.use_unsafe_pre22_gencode", "true");
    boolean car = profile.getName().equals("car");
    GraphHopperConfig config =
        new GraphHopperConfig()
            .putObject("datareader.file", extract.toString())
            .putObject("graph.location", folder.toString())
            .putObject(
                "import.osm.ignored_highways",
                car ? "footway,cycleway,path,pedestrian,steps" : "motorway")
            .putObject("graph.encoded_values", encodedValues(profile.getName()))
            .setProfiles(List.of(profile))
            .setCHProfiles(List.of(new CHProfile(profile.getName())));
    return new GraphHopper().init(config).importOrLoad();
  }

  private static String encodedValues(String profile) {
    return switch (profile) {
      case "car" -> "car_access, car_average_speed, road_access";
      case "bike" ->
          "bike_access, hike_rating, mtb_rating, bike_priority, bike_average_speed, roundabout";
      default -> "foot_access, hike_rating, mtb_rating, foot_priority, foot_average_speed";
    };
  }
}
