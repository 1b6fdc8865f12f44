package org.seisemble.method.reflectivity;

/** A modelled gather of pressure, as [offset][sample]. */
public record ReflectivityResult(float[][] gather) {}
