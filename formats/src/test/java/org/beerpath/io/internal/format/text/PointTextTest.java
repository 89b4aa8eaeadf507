package org.beerpath.io.internal.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PointTextTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "33.51, -70.255",
        "(33.51, -70.255)",
        "[33.51,-70.255]",
        "\"33.51,-70.255\"",
        "LatLng(33.51, -70.255)",
        "33.51 -70.255",
        "33.51\t−70.255",
        "33.51\u00a0-70.255\n",
        "+33.51; -70.255",
        "33.51/-70.255",
        "33,51 -70,255",
        "33,51; -70,255",
        "33,51, -70,255",
        "33,51,-70,255",
        "33.51°, -70.255°",
        "33.51° N, 70.255° W",
        "70.255W 33.51N",
        "33.51n70.255w",
        "N33.51 W70.255",
        "N 33° 30.600' W 070° 15.300'",
        "N 33 30.6 W 70 15.3",
        "33°30'36.0\"N 70°15'18.0\"W",
        "33º 30′ 36″ N, 70º 15′ 18″ W",
        "33°30’36''N 70°15’18''W",
        "33°30'36\" -70°15'18\"",
        "33 30 36 N 70 15 18 W",
        "33:30:36N 70:15:18W",
        "geo:33.51,-70.255",
        "geo:33.51,-70.255,520;u=35",
        "geo:0,0?q=33.51,-70.255(Home)",
        "POINT(-70.255 33.51)",
        "SRID=4326;POINT Z (-70.255 33.51 520)",
        "lat=33.51, lon=-70.255",
        "Latitude: 33.51 Longitude: -70.255",
        "{\"lng\": -70.255, \"lat\": 33.51}",
        "@33.51,-70.255,15z",
        "https://maps.example/place/Inn/@1.5,2.5,17z/data=!3d33.51!4d-70.255",
        "https://maps.example/?api=1&query=33.51%2C-70.255",
        "https://maps.example/?mlat=33.51&mlon=-70.255#map=9/1.5/2.5",
        "https://maps.example/#map=17/33.51/-70.255"
      })
  void readsEverySpellingOfOnePoint(String text) {
    assertThat(PointText.parse(text, true))
        .containsExactly(new double[] {-70.255, 33.51}, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "33.51",
        "24/7",
        "33,51,70",
        "33.51,70.255,520",
        "33 30 70 15",
        "33.51N 70.255S",
        "33.51N 70.255",
        "-33.51N 70.255W",
        "33°61'N 70°15'W",
        "33.5°30'N 70°15'W",
        "Route 66",
        "NaN,1"
      })
  void refusesWhatIsNoPointOrCouldBeTwo(String text) {
    assertThat(PointText.parse(text, true)).isNull();
  }

  @Test
  void aPlaneHasXFirstAndNoAngles() {
    for (String text : new String[] {"(5.5, 2e3)", "5.5 2000", "5,5; 2000", "x=5.5 y=2000"}) {
      assertThat(PointText.parse(text, false)).as(text).containsExactly(5.5, 2000);
    }
    assertThat(PointText.parse("530,000 180,000", false)).isNull();
    assertThat(PointText.parse("5°N 2°E", false)).isNull();
  }
}
