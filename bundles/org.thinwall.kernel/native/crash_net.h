// Turns a crash of OpenCascade within one call into an exception. Its Boolean operations follow null handles on some
// faulty intersections, and another cut may well succeed. What the call had allocated is lost. No destructor
// runs on the way out, so nothing that outlives the call may point into its stack.
#pragma once

#include <Standard_ErrorHandler.hxx>
#include <csetjmp>
#include <csignal>
#include <mutex>
#include <stdexcept>

namespace thinwall {

// The innermost of OpenCascade's try blocks on this thread, or none.
Standard_ErrorHandler* innermostTryBlock();

// OpenCascade keeps that method private, but an explicit instantiation may name it.
template <Standard_PErrorHandler (*find)(Standard_HandlerStatus, Standard_Boolean)>
struct TryBlockAccess {
    friend Standard_ErrorHandler* innermostTryBlock() { return find(Standard_HandlerVoid, false); }
};
template struct TryBlockAccess<&Standard_ErrorHandler::FindHandler>;

class CrashNet {
public:
    template <typename Work>
    static auto around(Work work) {
        std::call_once(installed, install);
        sigjmp_buf here;
        if (sigsetjmp(here, 1) != 0) {
            landing = nullptr;
            throw std::runtime_error("the CAD kernel crashed on it");
        }
        const Armed armed(&here);
        return work();
    }

private:
    struct Armed {
        explicit Armed(sigjmp_buf* place) { landing = place; }
        ~Armed() { landing = nullptr; }
    };

    // A signal handler must not make the loader allocate it.
    static inline thread_local sigjmp_buf* landing __attribute__((tls_model("initial-exec"))) = nullptr;
    static inline struct sigaction previous;
    static inline std::once_flag installed;

    static void install() {
        sigaction(SIGSEGV, nullptr, &previous);
        struct sigaction own = previous;
        own.sa_sigaction = handle;
        sigaction(SIGSEGV, &own, nullptr);
    }

    // The Java machine raises this signal in its ordinary work, on threads that are not within a call.
    static void handle(int signal, siginfo_t* info, void* context) {
        if (landing) {
            // OpenCascade lists its try blocks, which lie on the stack. Leaving one also frees the locks taken in it.
            while (Standard_ErrorHandler* block = innermostTryBlock()) {
                block->Unlink();
            }
            siglongjmp(*landing, 1);
        }
        previous.sa_sigaction(signal, info, context);
    }
};

}  // namespace thinwall
