#pragma once

#include "core/base/result.h"

#include <coroutine>
#include <functional>
#include <optional>
#include <type_traits>

namespace walldesk {

namespace detail {

template <typename T>
struct TaskStorage {
    Result<T> result;
    void return_value(T value) { result = std::move(value); }
};

template <>
struct TaskStorage<Done> {
    Result<Done> result;
    void return_void() {}
};

} // namespace detail

/// A sequence written top to bottom. It starts when it is awaited, and destroying it abandons it wherever it waits,
/// which is what lets a device be removed in mid-command. A Failure inside it is thrown at whoever awaits it.
///
/// GCC 12 destroys braced temporaries inside a co_await expression twice: give such arguments a name first.
template <typename T = Done>
class [[nodiscard]] Task {
public:
    struct promise_type : detail::TaskStorage<T> {
        std::coroutine_handle<> awaiting = std::noop_coroutine();

        struct Handover : std::suspend_always {
            std::coroutine_handle<> await_suspend(std::coroutine_handle<promise_type> self) const noexcept
            {
                return self.promise().awaiting;
            }
        };

        Task get_return_object() { return Task(std::coroutine_handle<promise_type>::from_promise(*this)); }
        std::suspend_always initial_suspend() const noexcept { return {}; }
        Handover final_suspend() const noexcept { return {}; }
        void unhandled_exception()
        {
            try {
                throw;
            } catch (const Failure &failure) {
                this->result = failure.error();
            }
        }
    };

    Task(Task &&other) noexcept : m_handle(std::exchange(other.m_handle, {})) {}
    Task &operator=(Task &&other) noexcept
    {
        std::swap(m_handle, other.m_handle);
        return *this;
    }
    ~Task()
    {
        if (m_handle)
            m_handle.destroy();
    }

    void start() { m_handle.resume(); }
    bool done() const { return m_handle.done(); }
    const Result<T> &result() const { return m_handle.promise().result; }

    bool await_ready() const noexcept { return false; }
    std::coroutine_handle<> await_suspend(std::coroutine_handle<> awaiting) noexcept
    {
        m_handle.promise().awaiting = awaiting;
        return m_handle;
    }
    T await_resume() { return std::move(m_handle.promise().result).value(); }

private:
    explicit Task(std::coroutine_handle<promise_type> handle) : m_handle(handle) {}

    std::coroutine_handle<promise_type> m_handle;
};

/// Awaits a task and hands over its failure as a value, for a sequence that goes on after it.
template <typename T>
Task<Result<T>> outcomeOf(Task<T> task)
{
    try {
        T value = co_await task;
        co_return Result<T>(std::move(value));
    } catch (const Failure &failure) {
        co_return Result<T>(failure.error());
    }
}

} // namespace walldesk
