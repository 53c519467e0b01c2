#!/usr/bin/env bash
# Records src/trace/fixtures/recorded with the real tools, between two network namespaces that it makes.
# Run it as root on Debian, with iproute2 nftables iputils-ping busybox fping mtr-tiny irtt iperf3 tcpdump tshark.
set -uo pipefail
scripts=$(cd "$(dirname "$0")" && pwd)
cd "$scripts/../src/trace/fixtures/recorded" || exit

near() { ip netns exec losslab-near "$@"; }
far() { ip netns exec losslab-far "$@"; }
stop() { ip netns pids "losslab-$1" | xargs -r kill; }
trap 'for end in near far; do stop $end; ip netns del losslab-$end; done' EXIT
ip netns add losslab-near && ip netns add losslab-far || exit
ip link add eth0 netns losslab-near type veth peer eth0 netns losslab-far
near ip address add 192.0.2.9/24 dev eth0
near ip address add 2001:db8::9/64 dev eth0 nodad
far ip address add 192.0.2.1/24 dev eth0
far ip address add 192.0.2.2/24 dev eth0
far ip address add 2001:db8::1/64 dev eth0 nodad
for end in near far; do $end ip link set eth0 up && $end ip link set lo up; done
sleep 2

# At one end, drops the given packets among those that match, counted from 0.
drop() {
  $1 nft -f - <<RULES
flush ruleset
table inet lab { chain input { type filter hook input priority 0; $2 numgen inc mod 100000 { $3 } drop; }; }
RULES
}
# Of 20 probes to 192.0.2.1, the fates are 00011000010001110000.
lose() { drop far "${1:-ip daddr 192.0.2.1 icmp type echo-request}" '3, 4, 9, 13, 14, 15'; }
capture() { near tcpdump -Z root -U --immediate-mode "$@" 2>/dev/null & sleep 1; }
finish() { sleep 1 && stop near && wait; }
ping20() { near ping -n -c 20 -i 0.05 -W 1 "$@"; }

capture -i eth0 -w icmp.pcap icmp
lose && ping20 -D -O 192.0.2.1 >ping.txt
finish
capture -i any -w icmp6.pcap icmp6
lose 'icmpv6 type echo-request' && ping20 2001:db8::1 >ping6.txt
finish
editcap -F pcapng icmp6.pcap icmp6.pcapng
tshark -r icmp.pcap >tshark-icmp.txt
tshark -r icmp6.pcap >tshark-icmp6.txt
tcpdump -n -r icmp.pcap >tcpdump-icmp.txt
lose && near busybox ping -c 20 -i 0.05 -W 1 192.0.2.1 >busybox.txt
lose && { ping20 192.0.2.1 & sleep 0.02 && ping20 192.0.2.2; wait; } >two-pings.txt
lose && near fping -C 20 -p 50 -q 192.0.2.1 192.0.2.2 2>fping.txt
lose && near fping -D -C 20 -p 50 192.0.2.1 192.0.2.2 >fping-progress.txt 2>&1
lose && near fping -c 20 -p 50 192.0.2.1 >fping-count.txt 2>&1
lose && near fping -c 20 -p 50 -q 192.0.2.1 2>fping-totals.txt
lose && near mtr -n --raw -c 20 -i 0.1 -m 1 192.0.2.1 >mtr-raw.txt
lose && near mtr -n --report -c 20 -i 0.1 -m 1 192.0.2.1 | sed "s/$(hostname | cut -c1-20)[^ ]*/near/" >mtr-report.txt

# A loop of single pings, with the same fates: the route is gone in the rounds that are lost.
far nft flush ruleset
for round in $(seq 0 19); do
  case $round in 3 | 4 | 9 | 13 | 14 | 15) near ip route add unreachable 192.0.2.1 ;; esac
  date -u
  near ping -n -c 1 192.0.2.1
  near ip route del unreachable 192.0.2.1 2>/dev/null
  sleep 1
done >ping-loop.txt 2>&1

# irtt's first packet opens the connection. Probes 3, 4 and 9 are lost on the way out, and 13 to 15 on the way back.
far irtt server -b 192.0.2.1:2112 >/dev/null &
far iperf3 -s -B 192.0.2.1 >/dev/null &
sleep 1
drop far 'udp dport 2112' '4, 5, 10'
drop near 'udp sport 2112' '11, 12, 13'
near irtt client -i 50ms -d 1s -o irtt.json 192.0.2.1 >irtt.txt
sed -i "s/$(hostname)/near/" irtt.json
near nft flush ruleset
near iperf3 -u -t 3 -c 192.0.2.1 >iperf3.txt
stop far

# Two calls. The losses are made on the way out, so that the capture sees only what arrives.
far nft -f - <<RULES
flush ruleset
table inet lab { chain output { type filter hook output priority 0;
  meta nfproto ipv4 udp dport 5004 numgen inc mod 200 { 10, 11, 35, 36, 37, 150 } drop
  meta nfproto ipv6 udp dport 5004 numgen inc mod 200 { 20, 21, 22, 23 } drop; }; }
RULES
capture -i eth0 -w rtp.pcap udp
far node "$scripts/send-udp.js" call 192.0.2.9 &
sleep 0.3 && far node "$scripts/send-udp.js" call 2001:db8::9
finish
editcap -F pcapng rtp.pcap rtp.pcapng
rtp() { tshark -r rtp.pcap -d udp.port==5004,rtp "$@"; }
rtp -q -z rtp,streams >tshark-rtp-count.txt
rtp >tshark-rtp.txt
rtp -T fields -e rtp.ssrc -e rtp.seq >tshark-rtp-fields.txt

# A real queue that fills, with room for 400 ms. Ping would wait for room in a queue at its own end.
far nft flush ruleset
far tc qdisc add dev eth0 root tbf rate 1mbit burst 1600 limit 50000
far node "$scripts/send-udp.js" surges 192.0.2.9 &
near ping -n -D -s 240 -c 1200 -i 0.02 192.0.2.1 | gzip -n >full-queue.txt.gz
wait

# The same queue, seen by the fping command that the page recommends.
far node "$scripts/send-udp.js" surges 192.0.2.9 &
near fping -C 50 -p 200 -t 2000 -q 192.0.2.1 2>fping-slow.txt
