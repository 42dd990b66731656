package org.small.lang.ui.driver;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** Marks a test that runs inside the workbench, off its UI thread. */
@Retention(RetentionPolicy.RUNTIME)
@interface Scenario {

    /** The human language that the workbench is started in. */
    String language() default "en";
}
