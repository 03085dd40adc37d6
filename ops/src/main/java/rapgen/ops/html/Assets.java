package rapgen.ops.html;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.CacheControl;
import org.springframework.util.DigestUtils;
import org.springframework.web.servlet.config.annotation.ResourceHandlerRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Serves styles and scripts from the jar. Browsers ask each time whether they have changed, so an upgrade shows at once. */
@Configuration(proxyBeanMethods = false)
class Assets implements WebMvcConfigurer {

    @Override
    public void addResourceHandlers(ResourceHandlerRegistry registry) {
        // A jar's entries all have the same date, so the content is the tag.
        registry.addResourceHandler("/assets/**")
                .addResourceLocations("classpath:rapgen/assets/")
                .setCacheControl(CacheControl.noCache())
                .setUseLastModified(false)
                .setEtagGenerator(asset -> {
                    try {
                        return DigestUtils.md5DigestAsHex(asset.getContentAsByteArray());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
    }
}
