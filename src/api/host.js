// Links the core's imports to the callbacks that web/lib/core/runtime.ts puts on the module.
/* global mergeInto, LibraryManager, Module, Asyncify, HEAPU8, _malloc, _free */
mergeInto(LibraryManager.library, {
  lotmaint_send: function (text, length) {
    Module['onMessage'](HEAPU8.subarray(text, text + length));
  },

  // Milliseconds. The host stops this clock while it holds a search.
  lotmaint_now: function () {
    return Module['now']();
  },

  // Writes a number for a message, and returns its length in bytes.
  lotmaint_numeral: function (number, digits, text, room) {
    var utf8 = Module['numeral'](number, digits).subarray(0, room);
    HEAPU8.set(utf8, text);
    return utf8.length;
  },

  // The stack unwinds only if `onPause` does not resume at once.
  lotmaint_pause__deps: ['$Asyncify', 'malloc', 'free'],
  lotmaint_pause: function () {
    if (Asyncify.state === Asyncify.State.Normal) {
      // Unwinding allocates, and does not check. With no memory for it, the core just goes on.
      var room = _malloc(2 * Asyncify.StackSize);
      if (!room) return 0;
      _free(room);
    }
    return Asyncify.handleSleep(Module['onPause']);
  },
});
