package org.seisemble.run;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.function.UnaryOperator;

/** Methods that differ from the product's in one answer. */
public final class Altered {
  private Altered() {}

  /** Returns a method whose calls of one name pass their result through a function. */
  public static Method<?, ?> of(Method<?, ?> method, String call, UnaryOperator<Object> change) {
    return (Method<?, ?>)
        Proxy.newProxyInstance(
            Method.class.getClassLoader(),
            new Class<?>[] {Method.class},
            (proxy, called, arguments) -> {
              try {
                Object result = called.invoke(method, arguments);
                return called.getName().equals(call) ? change.apply(result) : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
  }
}
