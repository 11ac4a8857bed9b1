package org.freewheel.spark.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Map;
import org.freewheel.spark.job.Summary;
import org.freewheel.spark.job.Tally;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final String MARKUP = "<script>alert(\"%s\")</script>";

  private static Summary summary() {
    Tally tally = new Tally();
    for (int read = 0; read < 2000; read++) {
      tally.addRead(read % 4 == 0 ? 100 : 150, read % 4 == 0 ? 0 : 150, read % 4 != 0);
      tally.addHit(read < 1000 ? MARKUP : "chr" + read % 40);
    }
    tally.skip("secondary");
    return new Summary("search", tally, Map.of("input", MARKUP));
  }

  @Test
  void thePageShowsTheCounts() throws IOException {
    assertThat(new ReportPage(summary()).html("sample"))
        .contains("<b>2,000</b>reads", "<b>1,500</b>matched, 75.00%")
        .contains("title=\"0 to 4: 500 reads\"", "title=\"100: 1,500 reads\"")
        .contains("title=\"100 to 101: 500 reads\"", "title=\"150: 1,500 reads\"")
        .contains("11 more, in _summary.json</em><td class=count>275")
        .contains("secondary<td class=count>1<td>Another alignment");
  }

  @Test
  void namesStayTextAndNothingIsFetched() throws IOException {
    assertThat(new ReportPage(summary()).html(MARKUP))
        .contains("<td>&lt;script&gt;alert(&quot;%s&quot;)&lt;/script&gt;<td class=count>1,000")
        .doesNotContain("<script", "src=", "href=", "url(");
  }

  @Test
  void noReadsMakeAPageToo() throws IOException {
    assertThat(new ReportPage(new Summary("search", new Tally(), Map.of())).html("empty"))
        .contains("<b>0</b>matched, 0.00%")
        .doesNotContain("NaN");
  }

  @Test
  void multiQcGetsTheCountsUnderAHarmlessName() {
    JsonObject data =
        JsonParser.parseString(Report.multiQc(summary(), "a<b>"))
            .getAsJsonObject()
            .getAsJsonObject("data");
    assertThat(data.toString())
        .isEqualTo("{\"a_b_\":{\"Matched\":1500,\"Unmatched\":500,\"Skipped: secondary\":1}}");
  }
}
