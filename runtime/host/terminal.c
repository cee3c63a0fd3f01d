/* The terminal as a keyboard and a screen. Whatever ends or stops the process, it is first put back as it was. */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "host.h"

/* The signals of signals.c reach pasc_keyboard_release through pasc_finish; these do not. */
static const int endings[] = {SIGHUP, SIGQUIT, SIGABRT, SIGALRM, SIGTERM, SIGXCPU, SIGTSTP};

static struct termios line_mode, key_mode;
static volatile sig_atomic_t has_keyboard, has_screen;

static void on_ending(int number)
{
    static const char plain[] = "\33[0m\33[?25h"; /* colours and cursor */
    int error = errno;
    if (has_keyboard)
        tcsetattr(STDIN_FILENO, TCSANOW, &line_mode);
    if (has_screen)
        pasc_disk_write(STDOUT_FILENO, (const uint8_t *)plain, sizeof plain - 1);

    struct sigaction own;
    sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, &own);
    raise(number); /* returns only after Ctrl-Z, when the process goes on */
    sigaction(number, &own, NULL);
    if (has_keyboard)
        tcsetattr(STDIN_FILENO, TCSANOW, &key_mode);
    errno = error;
}

static void watch_endings(void)
{
    for (size_t i = 0; i < sizeof endings / sizeof endings[0]; i++) {
        struct sigaction action;
        if (sigaction(endings[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL)
            sigaction(endings[i], &(struct sigaction){.sa_handler = on_ending, .sa_flags = SA_NODEFER}, NULL);
    }
}

void pasc_screen_claim(int32_t *columns, int32_t *rows)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0)
        return;
    *columns = size.ws_col;
    *rows = size.ws_row;
    has_screen = true;
    watch_endings();
}

int32_t pasc_keyboard_claim(void)
{
    if (has_keyboard || tcgetattr(STDIN_FILENO, &line_mode) != 0)
        return has_keyboard;
    key_mode = line_mode;
    key_mode.c_lflag &= ~(tcflag_t)(ICANON | ECHO | IEXTEN);
    key_mode.c_iflag &= ~(tcflag_t)IXON; /* ^S and ^Q were cursor keys, as in WordStar */
    key_mode.c_cc[VMIN] = 1;
    key_mode.c_cc[VTIME] = 0;
    watch_endings();
    has_keyboard = true;
    tcsetattr(STDIN_FILENO, TCSANOW, &key_mode);
    return true;
}

void pasc_keyboard_release(void)
{
    if (has_keyboard)
        tcsetattr(STDIN_FILENO, TCSANOW, &line_mode);
    has_keyboard = false;
}

int32_t pasc_key_read(void)
{
    uint8_t key;
    return pasc_console_read(&key, 1) == 1 ? key : PASC_FAILED;
}

int32_t pasc_console_wait(int32_t milliseconds)
{
    return poll(&(struct pollfd){.fd = STDIN_FILENO, .events = POLLIN}, 1, milliseconds) > 0;
}

int32_t pasc_console_discard(void)
{
    return tcflush(STDIN_FILENO, TCIFLUSH) == 0;
}

void pasc_pause(int32_t milliseconds)
{
    struct timespec left = {milliseconds / 1000, milliseconds % 1000 * 1000000L};
    while (nanosleep(&left, &left) != 0 && errno == EINTR)
        continue;
}

uint32_t pasc_entropy(void)
{
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    return ((uint32_t)now.tv_nsec ^ (uint32_t)now.tv_sec << 12 ^ (uint32_t)getpid()) * 0x9E3779B1u;
}
