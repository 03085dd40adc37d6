package rapgen.ops.api;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import rapgen.ops.signin.Caller;
import rapgen.ops.signin.Needs;
import rapgen.ops.signin.RoleCheck;

/** What OpenAPI, at {@code /api/openapi}, says beyond the routes' own signatures. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {

    @Bean
    OpenAPI description() {
        SpringDocUtils.getConfig().addRequestWrapperToIgnore(Caller.class);
        return new OpenAPI()
                .info(new Info()
                        .title("rapgen")
                        .version("1")
                        .description("A report batch server. Errors are RFC 9457 problem details."))
                .components(new Components()
                        .addSecuritySchemes(
                                "token",
                                new SecurityScheme()
                                        .type(SecurityScheme.Type.HTTP)
                                        .scheme("bearer")))
                .addSecurityItem(new SecurityRequirement().addList("token"));
    }

    @Bean
    OperationCustomizer roles() {
        return (operation, route) -> {
            Needs needs = RoleCheck.needsOf(route).orElseThrow();
            String area = route.getBeanType().getSimpleName().replace("Routes", "");
            operation
                    .getResponses()
                    .addApiResponse(
                            "default",
                            new ApiResponse()
                                    .description(
                                            "A problem, as application/problem+json. Its detail says what to do."));
            return operation
                    .tags(List.of(area))
                    .operationId(route.getMethod().getName() + area)
                    .description("Needs the role " + needs.value() + (needs.everywhere() ? " in all systems." : "."));
        };
    }
}
