package porekey.access;

import io.quarkus.arc.Arc;
import io.restassured.RestAssured;
import jakarta.enterprise.inject.Any;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.Path;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;

/** A route of the running application. */
record Route(String verb, String path, String bodyType) {
    private static final Pattern PARAMETER = Pattern.compile("/([\\w-]+)/\\{\\w+}");
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    static List<Route> all() {
        var routes = new ArrayList<Route>();
        Arc.container().beanManager().getBeans(Object.class, Any.Literal.INSTANCE).stream()
                .map(bean -> bean.getBeanClass())
                .distinct()
                .filter(type -> type.isAnnotationPresent(Path.class))
                .forEach(type -> {
                    for (Method method : type.getDeclaredMethods()) {
                        add(routes, type.getAnnotation(Path.class).value(), method);
                    }
                });
        routes.sort(Comparator.comparing(Route::path).thenComparing(Route::verb));
        return routes;
    }

    private static void add(List<Route> routes, String base, Method method) {
        Path own = method.getAnnotation(Path.class);
        String path = ("/" + base + "/" + (own == null ? "" : own.value()))
                .replaceAll("\\{(\\w+)\\s*:[^/]*}", "{$1}")
                .replaceAll("/+", "/")
                .replaceFirst("(?<=.)/$", "");
        Consumes consumes = method.getAnnotation(Consumes.class);
        String usual = path.startsWith("/api/") ? "application/json" : "application/x-www-form-urlencoded";
        for (Annotation annotation : method.getAnnotations()) {
            HttpMethod verb = annotation.annotationType().getAnnotation(HttpMethod.class);
            if (verb != null) {
                boolean any = consumes == null || consumes.value()[0].contains("*");
                routes.add(new Route(verb.value(), path, any ? usual : consumes.value()[0]));
                return;
            }
        }
        if (own != null) {
            throw new AssertionError(method + " locates routes that this list would miss");
        }
    }

    /** Its path, with what is given for the word before each parameter. */
    String address(Function<String, Object> things) {
        return PARAMETER
                .matcher(path)
                .replaceAll(found -> "/$1/" + Objects.requireNonNull(things.apply(found.group(1)), found.group()));
    }

    /** Not through REST Assured, which is slow for a thousand calls. */
    HttpResponse<String> call(String address, Map<String, String> headers, String form) {
        return call(address, headers, form, "{}");
    }

    HttpResponse<String> call(String address, Map<String, String> headers, String form, String json) {
        var request = HttpRequest.newBuilder(URI.create("http://localhost:" + RestAssured.port + address));
        headers.forEach(request::header);
        if (bodyType.startsWith("multipart/")) {
            String part = "--end\r\nContent-Disposition: form-data; name=\"pending\"\r\n\r\nomit\r\n--end--\r\n";
            request.header("Content-Type", bodyType + "; boundary=end").method(verb, BodyPublishers.ofString(part));
        } else if (!reads()) {
            request.header("Content-Type", bodyType)
                    .method(verb, BodyPublishers.ofString(bodyType.endsWith("json") ? json : form));
        }
        try {
            return HTTP.send(request.build(), BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(this + " gave no answer", e);
        }
    }

    boolean destroys() {
        return verb.equals("DELETE") || path.matches(".*/(delete|remove|revoke|undo)");
    }

    boolean reads() {
        return verb.equals("GET");
    }

    /** Everything that an address can name, but for accounts, belongs to a project. */
    boolean inProject() {
        return path.contains("{") && !path.contains("/accounts/");
    }

    @Override
    public String toString() {
        return verb + " " + path;
    }
}
