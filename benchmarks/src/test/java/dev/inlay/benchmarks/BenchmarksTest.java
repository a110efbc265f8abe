package dev.inlay.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.inlay.benchmarks.work.Cost;
import dev.inlay.benchmarks.work.Observation;
import dev.inlay.image.Image;
import java.util.List;
import org.junit.jupiter.api.Test;

class BenchmarksTest {
  @Test
  void outcomesDifferByTheShareThatIsNotTheSame() {
    assertThat(new Observation("a", 0, 9, 32).differenceFrom(new Observation("a", 0, 10, 30)))
        .isEqualTo(0.075);
  }

  @Test
  void twoBlankPicturesProveNothing() {
    Observation blank = Observation.of(Image.generate(4, 4, (x, y) -> 0xff000000), 1, 0.5);
    assertThat(blank.agreesWith(blank)).isFalse();
  }

  @Test
  void picturesAgreeOnlyWhileTheirDifferencesStayWithinABlock() {
    assertThat(dotAt(0).agreesWith(dotAt(1))).isTrue();
    assertThat(dotAt(1).agreesWith(dotAt(2))).isFalse();
  }

  @Test
  void oneObservationBeyondItsToleranceEndsTheRun() {
    List<Observation> ours =
        List.of(new Observation("hits", 0.05, 90), new Observation("kills", 0.05, 10));
    List<Observation> peer =
        List.of(new Observation("hits", 0.05, 100), new Observation("kills", 0.05, 10));
    assertThatThrownBy(() -> Referee.compare(Contest.SURVIVORS_500, ours, peer))
        .hasMessage(
            "survivors-500: the sides differ in hits 10.00 % (at most 5.00), kills 0.00 % (at most 5.00),"
                + " so they did not do the same work.");
  }

  @Test
  void sidesThatObserveNothingEndTheRun() {
    assertThatThrownBy(() -> Referee.compare(Contest.TOWN, List.of(), List.of()))
        .hasMessageContaining("cannot be compared");
  }

  @Test
  void timeIsTheMedianOfTheRoundsAndGarbageTheirMean() {
    assertThat(Referee.summarize(List.of(new Cost(50, 0), new Cost(1, 0), new Cost(2, 900))))
        .isEqualTo(new Cost(2, 300));
  }

  @Test
  void aLineGivesThePeersCostOverOurs() {
    Cost ours = new Cost(2, 0);
    Cost peer = new Cost(3, 40);
    assertThat(Line.named("town").format(ours, peer))
        .isEqualTo("town\t2.000\t3.000\tms/frame\t1.50");
    assertThat(Line.named("town-garbage").format(ours, peer))
        .isEqualTo("town-garbage\t0.000\t40.000\tB/frame\t40.00");
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Line.named("twon"))
        .hasMessageStartingWith("No benchmark \"twon\". Known: swarm, ");
  }

  private static Observation dotAt(int column) {
    return Observation.of(
        Image.generate(4, 2, (x, y) -> x == column ? 0xffffffff : 0xff000000), 2, 0.1);
  }
}
