# From the root of a checkout: docker build -f deploy/Dockerfile -t treering .
FROM maven:3.9-eclipse-temurin-17 AS build
COPY . /source
WORKDIR /source
RUN mvn -B -q -Dquick -Dmaven.test.skip -pl deploy -am package \
 && mkdir /opt/treering \
 && tar -xzf deploy/target/treering-*.tar.gz -C /opt/treering --strip-components=1

FROM eclipse-temurin:17-jre
COPY --from=build /opt/treering /opt/treering
ENV PATH=/opt/treering/bin:$PATH TREERING_DATA=/var/lib/treering
# The first run makes the shared classes, so that no container has to.
RUN useradd --uid 7480 --user-group --create-home treering \
 && install -d -o treering -g treering -m 0700 /var/lib/treering \
 && treering --version
USER 7480:7480
VOLUME /var/lib/treering
EXPOSE 7480
ENTRYPOINT ["treering"]
CMD ["serve", "--bind", "0.0.0.0", "--public-url", "http://localhost:7480"]
