package org.freewheel.spark.job;

import java.util.BitSet;
import org.apache.spark.SparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.freewheel.base.Progress;

/** While open, shows each Spark stage as progress, one unit for each finished task. */
public final class TaskProgress extends SparkListener implements AutoCloseable {
  private final SparkContext context;
  private final String name;
  private final Progress progress;
  private final BitSet finished = new BitSet();

  private TaskProgress(SparkContext context, String name, Progress progress) {
    this.context = context;
    this.name = name;
    this.progress = progress;
  }

  public static TaskProgress show(SparkContext context, String name, Progress progress) {
    TaskProgress listener = new TaskProgress(context, name, progress);
    context.addSparkListener(listener);
    return listener;
  }

  @Override
  public void onStageSubmitted(SparkListenerStageSubmitted event) {
    finished.clear();
    progress.stage(name, event.stageInfo().numTasks());
  }

  @Override
  public void onTaskEnd(SparkListenerTaskEnd event) {
    if (event.taskInfo().successful() && !finished.get(event.taskInfo().index())) {
      finished.set(event.taskInfo().index());
      progress.advance(1);
    }
  }

  @Override
  public void close() {
    context.removeSparkListener(this);
  }
}
