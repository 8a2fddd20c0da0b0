package aci.system;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Keeps the engines' slow tests in one JVM, since each JVM spends many seconds on compiling the vector loops. */
@Suite
@SelectPackages("aci.system.engines")
@IncludeClassNamePatterns(".*IT")
class EnginesIT {}
