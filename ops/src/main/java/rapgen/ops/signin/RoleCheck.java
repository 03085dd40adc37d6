package rapgen.ops.signin;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import rapgen.ops.users.Forbidden;
import rapgen.ops.users.User;

/** Holds each route to its {@link Needs}. */
@Configuration(proxyBeanMethods = false)
public class RoleCheck implements WebMvcConfigurer, HandlerInterceptor {

    public static Optional<Needs> needsOf(HandlerMethod route) {
        return Optional.ofNullable(route.getMethodAnnotation(Needs.class))
                .or(() -> Optional.ofNullable(route.getBeanType().getAnnotation(Needs.class)));
    }

    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        registry.addInterceptor(this).excludePathPatterns(SecurityRules.OPEN);
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route
                && route.getBeanType().getName().startsWith("rapgen.")
                && request.getDispatcherType() == DispatcherType.REQUEST) {
            Needs needs = needsOf(route).orElseThrow(() -> new IllegalStateException(route + " names no role"));
            User user = Caller.current().orElseThrow().user();
            if (needs.everywhere() ? !user.hasEverywhere(needs.value()) : !user.hasSomewhere(needs.value())) {
                throw new Forbidden("this needs the role " + needs.value()
                        + (needs.everywhere() ? " in all systems" : "") + ". Ask an administrator.");
            }
        }
        return true;
    }
}
