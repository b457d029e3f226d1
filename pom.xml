<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.scijava</groupId>
    <artifactId>pom-scijava</artifactId>
    <version>45.0.0</version>
    <relativePath />
  </parent>

  <groupId>fiji.plugin.likeness</groupId>
  <artifactId>trackmate-likeness</artifactId>
  <version>0.4.0</version>

  <name>Likeness</name>
  <description>Trackers and detectors for TrackMate that follow objects by how they look.</description>
  <inceptionYear>2026</inceptionYear>
  <organization>
    <name>Likeness maintainers</name>
  </organization>
  <licenses>
    <license>
      <name>GPL-3.0-or-later</name>
      <url>https://www.gnu.org/licenses/gpl-3.0.html</url>
    </license>
  </licenses>
  <developers>
    <developer>
      <id>likeness</id>
      <name>Likeness maintainers</name>
      <roles>
        <role>maintainer</role>
      </roles>
    </developer>
  </developers>

  <properties>
    <package-name>fiji.plugin.likeness</package-name>
    <main-class>fiji.plugin.likeness.cli.Main</main-class>
    <license.licenseName>gpl_v3</license.licenseName>
    <license.copyrightOwners>Likeness maintainers</license.copyrightOwners>
    <scijava.jvm.version>17</scijava.jvm.version>
    <maven.compiler.release>17</maven.compiler.release>
    <!-- The parent compiles changed files only, which leaves their users stale. -->
    <maven.compiler.useIncrementalCompilation>true</maven.compiler.useIncrementalCompilation>
    <!-- Instrumented pixel loops are several times slower; -Djacoco.skip=false measures coverage. -->
    <jacoco.skip>true</jacoco.skip>
    <argLine />
    <scijava.surefire.args>-Xmx2g -Duser.home=${project.build.directory}/home -Dlikeness.home=${user.home} -Dlikeness.skips=target/skips</scijava.surefire.args>
    <TrackMate.version>8.1.6</TrackMate.version>
    <likeness.excluded>**/likeness/trackmate/**</likeness.excluded>
    <likeness.notice>Building without the TrackMate plugins; -Ptrackmate adds them.</likeness.notice>
  </properties>

  <dependencies>
    <dependency>
      <groupId>net.imglib2</groupId>
      <artifactId>imglib2</artifactId>
    </dependency>
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
    </dependency>
    <dependency>
      <groupId>org.scijava</groupId>
      <artifactId>scijava-common</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>${ejml.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>com.opencsv</groupId>
      <artifactId>opencsv</artifactId>
    </dependency>
    <!-- Zstandard, LZ4 and Snappy in plain Java. Fiji has it for Bio-Formats, whose version the parent does not name. -->
    <dependency>
      <groupId>io.airlift</groupId>
      <artifactId>aircompressor</artifactId>
      <version>2.0.3</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>org.jfree</groupId>
      <artifactId>jfreechart</artifactId>
    </dependency>
    <!-- Draws the charts of report.html. Its one file is copied into our jar, so Fiji needs no further one. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>d3</artifactId>
      <version>7.9.0</version>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-params</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-launcher</artifactId>
      <version>1.13.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <!-- An exact solver, to check the linking engine's against. -->
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- Fiji's own interpreters, which run the example scripts. -->
    <dependency>
      <groupId>org.python</groupId>
      <artifactId>jython-slim</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.groovy</groupId>
      <artifactId>groovy</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>${likeness.excluded}</exclude>
          </excludes>
          <testExcludes>
            <exclude>${likeness.excluded}</exclude>
          </testExcludes>
          <!-- Writes the plugin index. From JDK 23 on, javac runs only the processors that are named. -->
          <annotationProcessorPaths>
            <path>
              <groupId>org.scijava</groupId>
              <artifactId>scijava-common</artifactId>
              <version>${scijava-common.version}</version>
            </path>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-enforcer-plugin</artifactId>
        <executions>
          <execution>
            <id>enforce-rules</id>
            <configuration>
              <rules>
                <!-- The parent also demands a web site, a mailing list and the like. -->
                <requireElements implementation="org.scijava.maven.plugin.enforcer.RequireElements">
                  <elements combine.self="override">
                    <element>name</element>
                    <element>description</element>
                    <element>licenses</element>
                  </elements>
                </requireElements>
                <!-- TrackMate 8 and some of its libraries are released as Java 21 classes. -->
                <enforceBytecodeVersion>
                  <maxJdkVersion>21</maxJdkVersion>
                </enforceBytecodeVersion>
              </rules>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>notice</id>
            <phase>validate</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <echo level="info" message="${likeness.notice}" />
              </target>
            </configuration>
          </execution>
          <!-- Not with the notice: packaging the sources runs that phase again, after the tests. -->
          <execution>
            <id>forget-skips</id>
            <phase>process-test-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <delete dir="target/skips" quiet="true" />
              </target>
            </configuration>
          </execution>
          <!-- The test class SkipSummary writes this. -->
          <execution>
            <id>left-out</id>
            <phase>verify</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <loadfile property="summary" srcFile="target/skips/summary.txt" quiet="true" failonerror="false" />
                <property name="summary" value="No test ran." />
                <echo level="info" message="${summary}" />
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>d3</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack-dependencies</goal>
            </goals>
            <configuration>
              <includeArtifactIds>d3</includeArtifactIds>
              <includes>**/dist/d3.min.js,**/LICENSE</includes>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <excludes>
            <!-- The update site's builder is for maintainers. -->
            <exclude>fiji/plugin/likeness/site/**</exclude>
          </excludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <id>runnable-jar</id>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/likeness.jar</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <artifactSet>
                <includes>
                  <include>net.imglib2:imglib2</include>
                  <include>net.imagej:ij</include>
                  <include>org.scijava:scijava-common</include>
                  <include>org.ejml:*</include>
                  <include>org.apache.commons:commons-math3</include>
                  <include>org.apache.commons:commons-lang3</include>
                  <include>com.google.code.gson:gson</include>
                  <include>com.opencsv:opencsv</include>
                  <include>io.airlift:aircompressor</include>
                  <include>info.picocli:picocli</include>
                  <include>org.jfree:jfreechart</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                    <exclude>**/module-info.class</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>${main-class}</mainClass>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/json/org.scijava.plugin.Plugin</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/LICENSE.txt</resource>
                </transformer>
                <transformer implementation="org.apache.maven.plugins.shade.resource.AppendingTransformer">
                  <resource>META-INF/NOTICE.txt</resource>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>com.diffplug.spotless</groupId>
        <artifactId>spotless-maven-plugin</artifactId>
        <version>3.11.0</version>
        <configuration>
          <java>
            <palantirJavaFormat>
              <version>2.103.0</version>
            </palantirJavaFormat>
          </java>
        </configuration>
      </plugin>
    </plugins>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <filtering>true</filtering>
        <includes>
          <include>**/version.txt</include>
        </includes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/version.txt</exclude>
        </excludes>
      </resource>
      <!-- Fiji's Script Editor lists these under Templates > Likeness. -->
      <resource>
        <directory>scripts/examples</directory>
        <targetPath>script_templates/Likeness</targetPath>
      </resource>
    </resources>
  </build>

  <profiles>
    <!-- Adds the package trackmate and its tests. The released TrackMate jar needs JDK 21. -->
    <profile>
      <id>trackmate</id>
      <activation>
        <file>
          <exists>${user.home}/.m2/repository/sc/fiji/TrackMate/8.1.6/TrackMate-8.1.6.jar</exists>
        </file>
      </activation>
      <properties>
        <likeness.excluded>nothing</likeness.excluded>
        <likeness.notice>Building with the plugins for TrackMate ${TrackMate.version}.</likeness.notice>
      </properties>
      <repositories>
        <!-- Named first, so that only what it lacks is asked of the SciJava repository. -->
        <repository>
          <id>central</id>
          <url>https://repo.maven.apache.org/maven2</url>
        </repository>
        <repository>
          <id>scijava.public</id>
          <url>https://maven.scijava.org/content/groups/public</url>
        </repository>
      </repositories>
      <dependencies>
        <dependency>
          <groupId>sc.fiji</groupId>
          <artifactId>TrackMate</artifactId>
          <version>${TrackMate.version}</version>
        </dependency>
        <dependency>
          <groupId>org.jgrapht</groupId>
          <artifactId>jgrapht-core</artifactId>
        </dependency>
        <dependency>
          <groupId>org.jdom</groupId>
          <artifactId>jdom2</artifactId>
        </dependency>
      </dependencies>
    </profile>

    <!-- Formatter check and Checkstyle on all code; javac's warnings and Error Prone on the source. -->
    <profile>
      <id>lint</id>
      <build>
        <plugins>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <dependencies>
              <dependency>
                <groupId>com.puppycrawl.tools</groupId>
                <artifactId>checkstyle</artifactId>
                <version>12.3.1</version>
              </dependency>
            </dependencies>
            <configuration>
              <configLocation>.ci/checkstyle.xml</configLocation>
              <includeTestSourceDirectory>true</includeTestSourceDirectory>
              <!-- Without the sources that JMH generates. -->
              <testSourceDirectories>
                <directory>${project.build.testSourceDirectory}</directory>
              </testSourceDirectories>
              <includeResources>false</includeResources>
              <includeTestResources>false</includeTestResources>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <!-- A pass of its own, since SciJava's annotation processor always warns. -->
              <execution>
                <id>lint</id>
                <goals>
                  <goal>compile</goal>
                </goals>
                <phase>process-sources</phase>
                <configuration>
                  <outputDirectory>${project.build.directory}/lint-classes</outputDirectory>
                  <fork>true</fork>
                  <showWarnings>true</showWarnings>
                  <compilerArgs>
                    <!-- Left out: warnings about other people's jars and annotations. -->
                    <arg>-Xlint:all,-processing,-path,-classfile</arg>
                    <arg>-Werror</arg>
                    <arg>-XDcompilePolicy=simple</arg>
                    <arg>--should-stop=ifError=FLOW</arg>
                    <arg>-Xplugin:ErrorProne</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED</arg>
                    <arg>-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED</arg>
                    <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED</arg>
                    <arg>-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED</arg>
                  </compilerArgs>
                  <annotationProcessorPaths combine.self="override">
                    <path>
                      <groupId>com.google.errorprone</groupId>
                      <artifactId>error_prone_core</artifactId>
                      <version>2.42.0</version>
                    </path>
                  </annotationProcessorPaths>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
