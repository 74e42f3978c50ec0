FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY pom.xml ./
COPY migrations migrations
COPY examples examples
COPY src/main src/main
RUN mvn -B -Dquick -Dlauncher=/build package

FROM eclipse-temurin:17-jre
COPY --from=build /build/quarkus-app /opt/porekey/jars
COPY src/main/dist/bin /opt/porekey/bin
RUN useradd --system --create-home --home-dir /data porekey && ln -s /opt/porekey/bin/porekey /usr/local/bin/
# A new volume takes the owner of the folder that it covers.
RUN install -d -o porekey -m 700 /backups
USER porekey
WORKDIR /data
EXPOSE 8080
ENTRYPOINT ["porekey"]
CMD ["serve", "--host", "0.0.0.0"]
