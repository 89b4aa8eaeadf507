package org.beerpath.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.beerpath.io.input.Coordinates.GEOGRAPHIC;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.beerpath.io.input.Coordinates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlaceTextTest {
  @Test
  void wholeNumbersOfEveryTypeAreIds() {
    assertThat(
            Arrays.<Object>asList(
                "120", (byte) 120, (short) 120, 120, 120L, 120f, 120d, new BigDecimal("120.00")))
        .extracting(cell -> PlaceText.of(cell, GEOGRAPHIC))
        .containsOnly("120");
    assertThat(PlaceText.of(12_345_678_901d, GEOGRAPHIC)).isEqualTo("12345678901");
  }

  @Test
  void whatMayNotBeTheIdMeantIsUnknown() {
    assertThat(
            Arrays.<Object>asList(
                null,
                1.5,
                Double.NaN,
                Double.POSITIVE_INFINITY,
                0x1p53,
                0x1p24f,
                true,
                LocalDate.EPOCH,
                RowFactory.create(1.0, null),
                RowFactory.create(1.0, 2.0, 3.0)))
        .extracting(cell -> PlaceText.of(cell, GEOGRAPHIC))
        .containsOnly(PlaceText.UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource({
    "GEOGRAPHIC, col1, col2, false",
    "GEOGRAPHIC, lat, lon, false",
    "GEOGRAPHIC, lon, lat, true",
    "GEOGRAPHIC, pickupLongitude, pickupLatitude, true",
    "GEOGRAPHIC, lng_from, lat_from, true",
    "GEOGRAPHIC, platform_lon, platform_lat, true",
    "GEOGRAPHIC, london_lat, london_lon, false",
    "GEOGRAPHIC, lon_y, lat_y, true",
    "GEOGRAPHIC, x, y, true",
    "PLANAR, x, y, false",
    "PLANAR, from_y, from_x, true",
    "PLANAR, col1, col2, false"
  })
  void fieldNamesSettleTheOrder(Coordinates kind, String first, String second, boolean swapped) {
    StructType schema =
        new StructType().add(first, DataTypes.DoubleType).add(second, DataTypes.DoubleType);
    Row struct = new GenericRowWithSchema(new Object[] {1.5, -2.25}, schema);
    assertThat(PlaceText.of(struct, kind)).isEqualTo(swapped ? "-2.25,1.5" : "1.5,-2.25");
  }
}
