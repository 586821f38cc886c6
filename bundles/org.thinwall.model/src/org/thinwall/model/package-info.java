/**
 * What the generated EMF packages lack: typed views of their packed arrays, and reading and writing as XMI. The
 * model itself is defined by the {@code .ecore} files in {@code model/}.
 */
@NullMarked
package org.thinwall.model;

import org.jspecify.annotations.NullMarked;
