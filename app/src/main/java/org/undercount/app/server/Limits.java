package org.undercount.app.server;

import java.time.Duration;
import org.undercount.core.Words;

/**
 * What one server accepts.
 *
 * @param uploadBytes the body of one request
 * @param runningJobs jobs that run at once
 * @param openJobs jobs that are uploading, queued or running
 * @param keptJobs jobs of any state
 * @param resultBytes the result files of one job
 * @param keptBytes the result files of all jobs, past which new jobs are refused
 * @param jobTime how long a job may run, and how long its upload may take
 * @param keepTime how long a job is kept after it ended or was last asked for
 */
public record Limits(
        long uploadBytes,
        int runningJobs,
        int openJobs,
        int keptJobs,
        long resultBytes,
        long keptBytes,
        Duration jobTime,
        Duration keepTime) {
    public static final int UPLOAD_MB = 200;
    public static final int JOB_MINUTES = 10;
    static final long MB = 1_000_000;

    /** More than one, so that a long job does not hold up all the rest. */
    static final int RUNNING_JOBS = 2;

    public static Limits of(int uploadMb, int jobMinutes) {
        return new Limits(
                uploadMb * MB,
                RUNNING_JOBS,
                16,
                100,
                2_000 * MB,
                4_000 * MB,
                Duration.ofMinutes(jobMinutes),
                Duration.ofHours(1));
    }

    static String megabytes(long bytes) {
        return Words.number((double) bytes / MB, 6) + " MB";
    }
}
