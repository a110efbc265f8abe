package dev.inlay.host.internal;

import java.nio.file.Path;
import java.util.List;
import org.pf4j.DefaultPluginDescriptor;
import org.pf4j.JarPluginManager;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDependency;
import org.pf4j.PluginStatusProvider;
import org.pf4j.PluginWrapper;

/** PF4J's manager, fed one valid jar at a time so that it never scans the folder itself. */
final class PluginJarLoader extends JarPluginManager {
  private final ClassLoader host;

  PluginJarLoader(Path folder, ClassLoader host) {
    super(folder);
    this.host = host;
  }

  /**
   * What is switched off has been refused already, so the lists need not be read and logged again.
   */
  @Override
  protected PluginStatusProvider createPluginStatusProvider() {
    return new PluginStatusProvider() {
      @Override
      public boolean isPluginDisabled(String id) {
        return false;
      }

      @Override
      public void disablePlugin(String id) {
        throw new UnsupportedOperationException("The plugins folder is never changed.");
      }

      @Override
      public void enablePlugin(String id) {
        disablePlugin(id);
      }
    };
  }

  /**
   * Gives the jar a class loader that looks in the jar, then in the linked plugins, then in the
   * host.
   */
  PluginWrapper load(DiscoveredPlugin plugin, List<String> linked) {
    Descriptor own = plugin.descriptor;
    DefaultPluginDescriptor descriptor =
        new DefaultPluginDescriptor(
            own.id(), own.description(), own.pluginClass(), own.version(), own.requires(), "", "");
    linked.forEach(id -> descriptor.addDependency(new PluginDependency(id)));
    Path jar = plugin.jar().orElseThrow();
    PluginClassLoader loader = new PluginClassLoader(this, descriptor, host);
    loader.addFile(jar.toFile());
    PluginWrapper wrapper = createPluginWrapper(descriptor, jar, loader);
    plugins.put(own.id(), wrapper);
    getPluginClassLoaders().put(own.id(), loader);
    return wrapper;
  }
}
