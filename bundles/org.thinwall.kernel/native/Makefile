# Builds the native library and its Java binding. Maven runs it, and only what has changed is compiled again.
#   make objects                    compiles the C++ alone, which needs no Java
#   make JAVACPP=javacpp.jar        also generates the binding, and links the library
#   make tests                      builds the program that BooleansTest runs
# OCCT_PREFIX names an OpenCascade that is not the system's, with include/opencascade and lib below it.
OCCT_PREFIX ?= /usr
BUILD ?= ../target/native
JAVA_HOME ?= $(patsubst %/bin/javac,%,$(realpath $(shell command -v javac)))
PRECOMPILED ?= $(BUILD)/precompiled.h.gch
CXXFLAGS ?= -O2

occt_headers := $(OCCT_PREFIX)/include/opencascade
occt_version := $(shell sed -n 's/^.define OCC_VERSION_COMPLETE *"\([0-9]*\.[0-9]*\).*/\1/p' $(occt_headers)/Standard_Version.hxx)
ifeq ($(filter 7.6 7.7 7.8 7.9,$(occt_version)),)
  $(error Thinwall needs OpenCascade 7.6 to 7.9, and $(occt_headers) has $(or $(occt_version),none); OCCT_PREFIX names another)
endif
# OpenCascade 7.8 renamed the libraries for STEP and IGES. All other differences are in exchange/occt_versions.cpp.
exchange_toolkits := $(if $(filter 7.6 7.7,$(occt_version)),IGES STEPBase STEP XDESTEP,DEIGES DESTEP)
toolkits := ernel Math G2d G3d BRep TopAlgo Mesh GeomBase GeomAlgo Prim ShHealing BO LCAF CAF XCAF XSBase $(exchange_toolkits)

compile = $(CXX) -std=c++17 -fPIC -fvisibility=hidden -pthread -MMD -MP -I. -isystem $(occt_headers) $(CXXFLAGS)
warnings := -Wall -Wno-sign-compare -Werror
# A package has OpenCascade beside the library. The old kind of run path also holds for OpenCascade's own libraries.
libraries := -pthread -Wl,--no-undefined,--no-as-needed,--disable-new-dtags '-Wl,-rpath,$$ORIGIN' \
  $(if $(filter-out /usr,$(OCCT_PREFIX)),-L$(OCCT_PREFIX)/lib -Xlinker -rpath=$(OCCT_PREFIX)/lib) $(toolkits:%=-lTK%)

objects := $(patsubst %.cpp,$(BUILD)/%.o,$(wildcard */*.cpp))
package := org.thinwall.kernel.occt
mapping := ../src/$(subst .,/,$(package))/OcctMapping.java
binding := ../src-gen/$(subst .,/,$(package))/Occt.java
javac = $(JAVA_HOME)/bin/javac -J-XX:TieredStopAtLevel=1 -proc:none --release 17 -cp "$(JAVACPP)" -d $(BUILD)/classes
javacpp = $(JAVA_HOME)/bin/java -XX:TieredStopAtLevel=1 -jar "$(JAVACPP)" -cp $(BUILD)/classes -Dplatform.includepath=.

.PHONY: library objects tests
.DELETE_ON_ERROR:
library: $(BUILD)/libjniOcct.so
objects: $(objects)
tests: $(BUILD)/booleans_test

# This file changes with the compiler, its flags and OpenCascade, and everything is then compiled again.
settings := $(BUILD)/settings
wanted := $(CXX) $(shell $(CXX) -dumpfullversion -dumpversion) $(CXXFLAGS) $(OCCT_PREFIX) $(shell cksum <$(occt_headers)/Standard_Version.hxx)
$(shell mkdir -p $(BUILD) && echo '$(wanted)' | cmp -s - $(settings) || echo '$(wanted)' >$(settings))

$(BUILD)/precompiled.h.gch: precompiled.h $(settings)
	cp $< $(BUILD)
	$(compile) -x c++-header -o $@ $<

$(BUILD)/%.o: %.cpp $(settings) $(PRECOMPILED)
	@mkdir -p $(@D)
	$(compile) $(warnings) $(if $(PRECOMPILED),-include $(PRECOMPILED:.gch=)) -c -o $@ $<

$(binding): $(mapping) $(wildcard api/*.h)
	$(javac) $(mapping)
	$(javacpp) -d ../src-gen $(package).OcctMapping

$(BUILD)/jniOcct.cpp: $(binding)
	$(javac) $(mapping) $(binding)
	$(javacpp) -nocompile -d $(BUILD) '$(package).Occt'

# The glue is long and does little, so it is hardly optimised.
$(BUILD)/glue.o: $(BUILD)/jniOcct.cpp $(settings)
	$(compile) -O1 -w -I$(JAVA_HOME)/include -I$(JAVA_HOME)/include/linux -c -o $@ $<
$(BUILD)/runtime.o: $(BUILD)/jniOcct.cpp $(settings)
	$(compile) -O1 -w -I$(JAVA_HOME)/include -I$(JAVA_HOME)/include/linux -c -o $@ $(BUILD)/jnijavacpp.cpp

$(BUILD)/libjniOcct.so: $(BUILD)/glue.o $(BUILD)/runtime.o $(objects) exports.map Makefile
	$(CXX) -shared -s -o $@ $(filter %.o,$^) -Wl,--version-script=exports.map $(libraries)

$(BUILD)/booleans_test: ../../../tests/native/booleans_test.cpp $(objects)
	$(compile) $(warnings) -O0 -o $@ $< $(objects) $(libraries)

-include $(wildcard $(BUILD)/*/*.d)
