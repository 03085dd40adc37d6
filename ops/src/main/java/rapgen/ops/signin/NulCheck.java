package rapgen.ops.signin;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.json.JacksonJsonHttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import rapgen.problem.Wording;
import rapgen.problem.WrongCall;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.json.JsonMapper;

/**
 * Refuses a NUL in a query, a form or a JSON body, before a route sees it. Tomcat refuses one in a path or a header, and
 * Spring Security one in a parameter's name. A body that a route reads as bytes may hold any.
 */
@ControllerAdvice
class NulCheck extends RequestBodyAdviceAdapter implements WebMvcConfigurer, HandlerInterceptor {

    private final JsonMapper json = new JsonMapper();

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (request.getDispatcherType() == DispatcherType.REQUEST) {
            request.getParameterMap()
                    .forEach((name, values) -> Arrays.stream(values).forEach(value -> check(value, name)));
        }
        return true;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return JacksonJsonHttpMessageConverter.class.isAssignableFrom(converter);
    }

    @Override
    public HttpInputMessage beforeBodyRead(
            HttpInputMessage message,
            MethodParameter parameter,
            Type type,
            Class<? extends HttpMessageConverter<?>> converter)
            throws IOException {
        // This is far more than the route's parser takes, so a body that is cut here is refused there.
        byte[] body = message.getBody().readNBytes(SizeLimit.LARGEST);
        Charset charset = Optional.ofNullable(message.getHeaders().getContentType())
                .map(MediaType::getCharset)
                .orElse(UTF_8);
        try (JsonParser parser =
                charset.equals(UTF_8) ? json.createParser(body) : json.createParser(new String(body, charset))) {
            check(parser);
        } catch (JacksonException e) {
            // The route's parser tells what is wrong with it.
        }
        return new Body(message.getHeaders(), body);
    }

    private static void check(JsonParser parser) {
        String key = null;
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            if (token == JsonToken.PROPERTY_NAME) {
                key = parser.currentName();
                check(key, null);
            } else if (token == JsonToken.VALUE_STRING) {
                check(parser.getString(), key);
            }
        }
    }

    private static void check(String text, @Nullable String key) {
        if (text.indexOf(0) >= 0) {
            throw new WrongCall((key == null ? "the request" : "the value of " + Wording.quote(key))
                    + " holds a NUL character. Remove it.");
        }
    }

    private static final class Body implements HttpInputMessage {
        private final HttpHeaders headers;
        private final InputStream bytes;

        Body(HttpHeaders headers, byte[] bytes) {
            this.headers = headers;
            this.bytes = new ByteArrayInputStream(bytes);
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }

        @Override
        public InputStream getBody() {
            return bytes;
        }
    }
}
